import { expect, test } from 'vitest';
import { engineOn, field, libraryOf, line, sheet, tableOf } from '../engine.fixture.ts';

const SALES = [
  ['North', 1, 10],
  ['North', 1, 10],
  ['North', 2, null],
  ['South', 3, 5],
  ['South', 4, 7],
  ['South', 4, 7],
];
const record = [line([field('Ticket')])];
const regions = (footer = []) => [{ name: 'Area', by: 'Region', footer }];

async function runOf(report) {
  const library = libraryOf(report);
  return (await engineOn(tableOf('Region TEXT, Ticket INTEGER, Amount INTEGER', SALES))).run(
    library,
    library.reports[0],
  );
}

/** What is behind the last total on a page. */
async function behind(report, index = 0) {
  const run = await runOf(report);
  const totals = run.totalOrigins().map(String);
  const { origin, record } = (await run.page(index)).imprints.findLast((imprint) =>
    totals.includes(String(imprint.origin)),
  );
  return (await run.breakdowns(index, origin, record)).map(({ summary, rows }) => ({
    ...summary,
    records: rows(0, 99).map((row) => row.record),
    cells: rows(0, 99).map((row) => row.cells),
  }));
}

test.each([
  ['SUM(Amount)', [0, 1, 3, 4, 5], '39', 'SUM of Amount'],
  ['SUM(Amount * 2, "report", Ticket)', [0, 3, 4], '44', 'SUM of Amount * 2'],
  ['COUNT()', [0, 1, 2, 3, 4, 5], '6', 'COUNT'],
  ['MAX(SUM(Amount, "Area"))', [0, 3], '20', 'MAX of SUM(Amount, "Area")'],
  ['Takings / 2', [0, 1, 3, 4, 5], '44', 'SUM of Amount + 1'],
])('lists the records that count in %s', async (value, records, result, title) => {
  const fields = [{ name: 'Takings', expression: 'SUM(Amount + 1, "report")' }];
  const [total] = await behind({ fields, groups: regions(), bands: { record, summary: [line([field(value)])] } });
  expect(total).toMatchObject({ records, result, title });
});

test('keeps to the group, and gives each total of a text', async () => {
  const text = { type: 'text', text: '{SUM(Amount) | 0.00} in {COUNT()}', width: 200 };
  const [sum, count] = await behind({ groups: regions([line([text])]), bands: { record } });
  expect(sum).toMatchObject({ scope: 'Area: South', result: '19.00' });
  expect(sum.cells).toEqual([
    ['3', '5.00'],
    ['4', '7.00'],
    ['4', '7.00'],
  ]);
  expect(count.result).toBe('3');
});

test('stops a running total at its record, and a page total at its page', async () => {
  const running = { page: sheet(40), bands: { record: [line([field('RUNNING(SUM(Amount, "report"))')])] } };
  expect(await behind(running, 1)).toMatchObject([{ records: [0, 1, 3], result: '25' }]);
  const paged = { page: sheet(60), bands: { record, pageFooter: [line([field('SUM(Amount, "page")')])] } };
  expect(await behind(paged, 2)).toMatchObject([{ records: [4, 5], result: '14', scope: 'Page 3' }]);
});

test('finds the page of each record and of each group', async () => {
  const run = await runOf({ page: sheet(40), groups: regions(), bands: { record } });
  expect(await Promise.all([0, 1, 2, 5].map((position) => run.pageOfRecord(position)))).toEqual([0, 0, 1, 2]);
  expect(await run.bookmarks(1)).toEqual([{ title: 'South', level: 0, y: 40 }]);
});
