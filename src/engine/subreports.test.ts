import { expect, it, vi } from 'vitest';
import { Database } from './data/database.ts';
import { databaseOf, field, line, print, sheet, textLine } from './engine.fixture.ts';
import { words } from './layout/layout.fixture.ts';

const FAMILY = `CREATE TABLE t(id, boss); INSERT INTO t VALUES (1, NULL), (2, 1), (3, 2);
  CREATE TABLE child(owner, n); INSERT INTO child VALUES (1, 10), (3, 30), (1, 11), (1, 12), (1, 13)`;
const parameters = [{ name: 'Of', type: 'number' }];
const child = {
  name: 'Child',
  source: { table: 'child' },
  parameters,
  filter: 'owner = :Of',
  bands: { record: [textLine('c{n}')] },
};
const inset = (more) =>
  line([{ type: 'subreport', report: 'child', parameters: { of: 'id' }, width: 500, ...more }], { hideIfEmpty: true });

function printWith(inner, parent = {}, script = FAMILY) {
  const outer = { name: 'Parent', source: { table: 't' }, bands: { record: [textLine('p{id}'), inset()] }, ...parent };
  return print({}, databaseOf(script), { reports: [outer, inner] });
}

it.each([
  ['a table', child],
  ['SQL', { ...child, source: { sql: 'SELECT * FROM child WHERE owner = :Of' }, filter: undefined }],
])('a subreport on %s flows in place and across pages, without its page bands', async (_, inner) => {
  const bands = { ...inner.bands, pageHeader: [textLine('never')] };
  const { pages } = await printWith({ ...inner, bands }, { page: sheet(80) });
  expect(pages).toEqual([
    ['p1', 'c10', 'c11', 'c12'],
    ['c13', 'p2', 'p3', 'c30'],
  ]);
});

it('keeps its headers with their records, repeats them, and has its own totals', async () => {
  const groups = [
    { name: 'G', by: 'owner', repeatHeader: true, header: [textLine('H')], footer: [textLine('={SUM(n)}')] },
  ];
  const { pages } = await printWith({ ...child, groups }, { page: sheet(80), limit: 1 });
  expect(pages).toEqual([
    ['p1', 'H', 'c10', 'c11'],
    ['H', 'c12', 'c13', '=46'],
  ]);
});

it('splits a long text across pages, losing none', async () => {
  const bands = { record: [line([field(`"${words(400).join(' ')}"`)])] };
  const { rows, warnings } = await printWith({ ...child, bands }, { page: sheet(150), filter: 'id = 3' });
  expect([rows.join(' ').split(/ +/), warnings]).toEqual([['p3', ...words(400)], []]);
});

it('reads its table once, however many parents it has', async () => {
  const script = `CREATE TABLE t AS WITH RECURSIVE c(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM c LIMIT 200) SELECT id FROM c;
    CREATE TABLE child AS SELECT id AS owner, id * 2 AS n FROM t`;
  const each = vi.spyOn(Database.prototype, 'each');
  const { rows } = await printWith(child, {}, script);
  const scans = each.mock.calls.filter(([sql]) => sql.includes('"child" AS t0'));
  each.mockRestore();
  expect([rows.length, rows.at(-1), scans.length]).toEqual([400, 'c400', 1]);
});

it('may hold itself as long as its data ends', async () => {
  const staff = {
    ...child,
    source: { table: 't' },
    filter: 'boss = :Of',
    bands: { record: [textLine('c{id}'), inset()] },
  };
  expect((await printWith(staff, { limit: 1 })).rows).toEqual(['p1', 'c2', 'c3']);
  await expect(printWith({ ...staff, filter: undefined })).rejects.toThrow('limit of 8 in depth');
});

it('reports its mistakes and warnings at the element that holds it', async () => {
  const path = ['bands', 'record', 1, 'elements', 0];
  const broken = await printWith({ ...child, filter: 'ownr = :Of' }).catch((thrown) => thrown);
  expect(broken.problems).toMatchObject([{ path, place: expect.stringContaining('Report "Child"') }]);
  expect((await printWith({ ...child, bands: { record: [textLine('{n / 0}')] } })).warnings).toMatchObject([{ path }]);
  await expect(printWith({ ...child, parameters: [{ name: 'Of' }] })).rejects.toThrow('takes text');
});
