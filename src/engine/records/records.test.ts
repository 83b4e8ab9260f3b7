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
