import readWorkbook from 'read-excel-file/node';
import { expect, it } from 'vitest';
import { engineOn, field, libraryOf, line, tableOf, testHost } from '../../engine/engine.fixture.ts';
import { exportRun } from '../export-run.ts';

const crosstab = line([{ type: 'crosstab', rows: ['a'], columns: ['b'], values: [{ value: 'AVG(v)' }], width: 400 }]);

async function sheetsOf(report) {
  const library = libraryOf(report);
  const engine = await engineOn(
    tableOf('a, b, v', [
      ['p', 'x', 1],
      ['p', 'x', 3],
      ['p', 'y', 8],
      ['q', 'y', 4],
    ]),
  );
  const run = await engine.run(library, library.reports[0]);
  const { chunks } = await exportRun(run, testHost, { format: 'xlsx' });
  return (await readWorkbook(Buffer.concat(chunks))).map(({ data }) => data);
}

it('puts a crosstab on a sheet of its own, after the records', async () => {
  const [records, table] = await sheetsOf({ bands: { record: [line([field('v')])], summary: [crosstab] } });
  expect(records.flat()).toEqual(['v', 1, 3, 8, 4]);
  expect(table).toEqual([
    ['a', 'x', 'y', 'Total'],
    ['p', 2, 8, 4],
    ['q', null, 4, 4],
    ['Total', 2, 6, 4],
  ]);
});

it("stacks a group's crosstabs under their titles, and needs no record band", async () => {
  const sheets = await sheetsOf({ groups: [{ name: 'A', by: 'a', footer: [crosstab] }] });
  expect(sheets).toHaveLength(1);
  expect(sheets[0].map(([first]) => first).filter(Boolean)).toEqual(['p', 'a', 'p', 'Total', 'q', 'a', 'q', 'Total']);
});
