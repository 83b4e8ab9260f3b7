import fc from 'fast-check';
import { expect, it } from 'vitest';
import { print, tableOf, textLine } from '../engine.fixture.ts';

it('groups, sorts and totals as SQL does', async () => {
  const row = fc.tuple(fc.integer({ min: 0, max: 3 }), fc.constantFrom('a', 'b', 'c'), fc.option(fc.integer()));
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 40 }), fc.boolean(), async (rows, descending) => {
      const database = tableOf('g integer, h text, cents integer', rows);
      const query = (sql) => database.exec(sql)[0].values.map((cells) => cells.join(' ').trim());
      const direction = descending ? 'DESC' : 'ASC';
      const subtotals = query(
        `SELECT g, h, count(*), count(cents), coalesce(sum(cents), 0) FROM t GROUP BY 1, 2 ORDER BY 1 ${direction}, 2`,
      );
      const records = query(`SELECT g, h, cents FROM t ORDER BY 1 ${direction}, 2, 3 DESC NULLS FIRST`);

      const report = {
        groups: [
          { name: 'G', by: 'g', descending },
          { name: 'H', by: 'h', header: [textLine('={g} {h} {COUNT()} {COUNT(cents)} {SUM(cents / 100) * 100}')] },
        ],
        sort: [{ by: 'cents', descending: true }],
        bands: { record: [textLine('{g} {h} {cents}')] },
      };
      const printed = (await print(report, database)).rows;
      expect(printed.filter((text) => text.startsWith('=')).map((text) => text.slice(1))).toEqual(subtotals);
      expect(printed.filter((text) => !text.startsWith('='))).toEqual(records);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('groups text whatever its case and trailing blanks, with unknowns last and ties in source order', async () => {
  const database = tableOf('s text', ['Zoe', null, 'Émile', 'adam', 'ZOE', 'émile ']);
  const report = { groups: [{ name: 'G', by: 's', header: [textLine('{COUNT()}:{s}')] }] };
  expect((await print(report, database)).rows).toEqual(['1:adam', '2:Émile', '2:Zoe', '1:']);
});

it('marks a total that a cell of the wrong type spoils', async () => {
  const report = { bands: { record: [textLine('{n}')], summary: [textLine('{SUM(n)}')] } };
  expect((await print(report, tableOf('n real', [1.5, 'n/a']))).rows).toEqual(['1.5', 'n/a', '?????']);
});

const sales = fc.array(
  fc.tuple(
    fc.constantFrom('a', 'b', 'c'),
    fc.integer({ min: 0, max: 4 }),
    fc.option(fc.integer({ min: -50, max: 99 })),
  ),
  { maxLength: 30 },
);
const sqlRows = (database, sql) =>
  (database.exec(sql)[0]?.values ?? []).map((cells) => cells.join(' ').replace(/ +/g, ' ').trim());
const printedRows = async (report, database) =>
  (await print(report, database)).rows.map((row) => row.replace(/ +/g, ' '));

it('takes final, running, keyed and nested totals as SQL does', async () => {
  const totals = [
    ['SUM(v, "G")', 'coalesce(sum(v) OVER (PARTITION BY g), 0)'],
    ['MAX(v, "report")', 'max(v) OVER ()'],
    ['RUNNING(SUM(v, "G"))', 'coalesce(sum(v) OVER (PARTITION BY g ORDER BY h, rowid), 0)'],
    ['RUNNING(MIN(v, "report"))', 'min(v) OVER (ORDER BY g, h, rowid)'],
    ['COUNT-DISTINCT(v)', '(SELECT count(DISTINCT v) FROM t u WHERE u.g = t.g AND u.h = t.h)'],
    ['SUM(h, "G", h)', '(SELECT sum(DISTINCT h) FROM t u WHERE u.g = t.g)'],
    [
      'SUM(COUNT(v, "H") * COUNT(v, "H"), "report")',
      '(SELECT sum(n * n) FROM (SELECT count(v) n FROM t GROUP BY g, h))',
    ],
  ];
  await fc.assert(
    fc.asyncProperty(sales, async (rows) => {
      const database = tableOf('g text, h integer, v integer', rows);
      const report = {
        groups: [
          { name: 'G', by: 'g' },
          { name: 'H', by: 'h' },
        ],
        bands: { record: [textLine(totals.map(([ours]) => `{${ours}}`).join(' '))] },
      };
      const sql = `SELECT ${totals.map(([, theirs]) => theirs)} FROM t ORDER BY g, h, rowid`;
      expect(await printedRows(report, database)).toEqual(sqlRows(database, sql));
    }),
    { seed: 2, numRuns: 60 },
  );
});

it('filters on totals, ranks groups and keeps the top ones as SQL does', async () => {
  const small = fc.integer({ min: -20, max: 60 });
  await fc.assert(
    fc.asyncProperty(sales, small, small, fc.integer({ min: 1, max: 3 }), async (rows, least, leastSum, limit) => {
      const database = tableOf('g text, h integer, v integer', rows);
      const footer = [textLine('{g} {h} {SUM(v)} {SUM(v, "G")}')];
      const report = {
        filter: `SUM(v, "H") > ${leastSum} AND v > ${least}`,
        groups: [
          { name: 'G', by: 'g' },
          { name: 'H', by: 'h', orderBy: 'SUM(v)', descending: true, limit, footer },
        ],
      };
      const sql = `WITH sums AS (SELECT g, h, sum(v) s, min(rowid) seen FROM t WHERE v > ${least} GROUP BY g, h HAVING s > ${leastSum}),
        ranked AS (SELECT *, row_number() OVER (PARTITION BY g ORDER BY s DESC, seen) place FROM sums)
        SELECT g, h, s, sum(s) OVER (PARTITION BY g) FROM ranked WHERE place <= ${limit} ORDER BY g, place`;
      expect(await printedRows(report, database)).toEqual(sqlRows(database, sql));
    }),
    { seed: 4, numRuns: 80 },
  );
});

it('adds money of any size as BigInt does', async () => {
  const cents = fc.bigInt({ min: -(10n ** 22n), max: 10n ** 22n });
  const written = (amount) =>
    amount < 0n ? `-${written(-amount)}` : `${amount / 100n}.${String(amount % 100n).padStart(2, '0')}`;
  await fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.oneof(
          cents,
          cents.map((amount) => amount % 100_000n),
        ),
      ),
      async (amounts) => {
        const report = { bands: { summary: [textLine('{SUM(v) | 0.00}')] } };
        const { rows } = await print(report, tableOf('v text', amounts.map(written)), {
          dictionary: { 't.v': { type: 'number' } },
        });
        expect(rows).toEqual([written(amounts.reduce((sum, amount) => sum + amount, 0n))]);
      },
    ),
    { seed: 5, numRuns: 50 },
  );
});

it('keeps the runs of an unsorted group apart, even when they are ranked side by side', async () => {
  const database = tableOf('s, v', [
    ['a', 1],
    ['a', 1],
    ['b', 9],
    ['a', 3],
  ]);
  const group = { name: 'G', by: 's', sorted: false, footer: [textLine('{s} {SUM(v)}')] };
  expect(await printedRows({ groups: [group] }, database)).toEqual(['a 2', 'b 9', 'a 3']);
  expect(await printedRows({ groups: [{ ...group, orderBy: 'SUM(v)' }] }, database)).toEqual(['a 2', 'a 3', 'b 9']);
});

it('warns of an error in a filter or a key', async () => {
  const report = { filter: '6 / v > 0', sort: [{ by: '1 / (v - 1)' }], bands: { record: [textLine('{v}')] } };
  const { rows, warnings } = await print(report, tableOf('v', [0, 1, 2]));
  expect(rows).toEqual(['2', '1']);
  expect(warnings.map(({ path }) => path)).toEqual([['filter'], ['sort', 0, 'by']]);
});
