import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { SAMPLE_REPORTS } from '../src/designer/start/sample-reports.ts';
import { engineOn, rowsOf, sqlite } from '../src/engine/engine.fixture.ts';
import { proofLayout } from '../src/engine/proofing.ts';
import { withSubreports } from '../src/model/edits/reports.ts';
import { readLibrary, writeLibrary } from '../src/model/library-file.ts';
import { findNamed } from '../src/model/names.ts';
import { tradingDatabase } from './sample-data/trading-database.ts';

const file = await readFile('samples/gallery.json');
const library = readLibrary(file, 'gallery.json');
const database = new sqlite.Database(await tradingDatabase());
const engine = await engineOn(database);

const query = (sql) => database.exec(sql)[0].values;
const money = (amount) => (Math.round(amount * 100) / 100 + 0).toLocaleString('en-US', { minimumFractionDigits: 2 });
const lastFigure = (row) => row.split(' ').at(-1);
const figuresAfter = (label, rows) => rows.filter((row) => row.includes(label)).map(lastFigure);

async function print(name) {
  const report = library.reports.find((each) => each.name === name);
  const run = await engine.run(library, report);
  const pages = [];
  for (let index = 0, count = await run.paginate(); index < count; index++) pages.push(rowsOf(await run.page(index)));
  return { run, pages, rows: pages.flat() };
}

test('the file is just as the designer saves it, and the start page offers all of it', () => {
  expect(writeLibrary(library)).toBe(file.toString());
  const offered = SAMPLE_REPORTS.flatMap(({ name }) => withSubreports(library, findNamed(library.reports, name)));
  expect(offered).toEqual(library.reports);
});

test.each(SAMPLE_REPORTS)('$name prints records, without a warning or stray markup', async ({ name }) => {
  const { run, rows } = await print(name);
  expect(run.recordCount).toBeGreaterThan(0);
  expect(run.warnings()).toEqual([]);
  expect(rows.filter((row) => /[<>{}]/.test(row))).toEqual([]);
});

test('no element of a sample overlaps another or leaves its place', () => {
  expect(library.reports.flatMap((report) => proofLayout(report, library.styles))).toEqual([]);
});

test('each invoice comes to its goods and freight', async () => {
  const { rows } = await print('Invoice');
  const totals = query(`
    SELECT Freight + sum(LineTotal) FROM Orders JOIN OrderLines USING (OrderId)
    WHERE OrderId BETWEEN 10580 AND 10584 AND ShippedDate IS NOT NULL GROUP BY OrderId ORDER BY OrderId`);
  expect(figuresAfter('Total due', rows)).toEqual(totals.flat().map(money));
});

test('a long invoice carries the lines of its first page forward to its second', async () => {
  const [first, second] = (await print('Invoice')).pages;
  const lines = query('SELECT Name, LineTotal FROM OrderLines JOIN Products USING (ProductId) WHERE OrderId = 10580');
  const onFirstPage = lines.filter(([name]) => first.some((row) => row.startsWith(name)));
  const carried = money(onFirstPage.reduce((sum, [, amount]) => sum + amount, 0));
  expect(figuresAfter('Carried forward', first)).toEqual([carried]);
  expect(figuresAfter('Brought forward', second)).toEqual([carried]);
});

test('each statement closes on what was shipped less what was paid', async () => {
  const { rows } = await print('Statement');
  const balances = query(`
    SELECT Company, total(
      Freight + (SELECT sum(LineTotal) FROM OrderLines l WHERE l.OrderId = o.OrderId)
      - (SELECT total(Amount) FROM Payments p WHERE p.OrderId = o.OrderId))
    FROM Customers JOIN Orders o USING (CustomerId) WHERE ShippedDate IS NOT NULL GROUP BY Company`);
  expect(figuresAfter('Closing balance', rows)).toHaveLength(balances.length);
  for (const [company, balance] of balances) {
    const statement = rows.slice(rows.findIndex((row) => row.includes(company)));
    const closing = statement.findIndex((row) => row.startsWith('Closing balance'));
    const [running, closed] = statement.slice(closing - 1, closing + 1).map(lastFigure);
    expect({ company, running, closed }).toEqual({ company, running: money(balance), closed: money(balance) });
  }
});

test("a statement's further page starts from the balance that the page before ends on", async () => {
  const { pages } = await print('Statement');
  const continued = pages.flatMap((page, index) => (page.join().includes('continued') ? [index] : []));
  expect(continued.length).toBeGreaterThan(0);
  for (const index of continued) {
    const lastEntry = pages[index - 1].at(-2);
    expect(figuresAfter('Brought forward', pages[index])).toEqual([lastFigure(lastEntry)]);
  }
});

test("each customer file lists that customer's payments", async () => {
  const { rows } = await print('Customer file');
  const paid = query(`
    SELECT total(Amount) FROM Customers c JOIN Orders USING (CustomerId) JOIN Payments USING (OrderId)
    GROUP BY c.CustomerId ORDER BY c.CustomerId`);
  expect(figuresAfter('Paid in all', rows)).toEqual(paid.flat().map(money));
});
