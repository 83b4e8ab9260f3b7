import fc from 'fast-check';
import { expect, it } from 'vitest';
import { line, MARGIN, print, runsOf, sheet, tableOf, textLine } from '../../engine.fixture.ts';

const crosstab = (more) =>
  line([{ type: 'crosstab', rows: ['a'], columns: ['c'], values: [{ value: 'SUM(v)' }], width: 500, ...more }]);
const tidy = (row) => row.replace(/ +/g, ' ').trim();

it("cells, subtotals and totals are SQL's, averages too", async () => {
  const row = fc.tuple(
    fc.constantFrom('p', 'q'),
    fc.constantFrom('r', 's', 't'),
    fc.constantFrom('x', 'y'),
    fc.nat(1),
    fc.nat(999),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 40 }), async (rows) => {
      const database = tableOf('a, b, c, d, v', rows);
      const query = (sql) => database.exec(sql)[0]?.values ?? [];
      const headings = (outer, inner) => [
        ...query(`SELECT DISTINCT ${outer} FROM t ORDER BY 1`).flatMap(([first]) => {
          const within = `${outer} = '${first}'`;
          const own = query(`SELECT DISTINCT ${inner} FROM t WHERE ${within} ORDER BY 1`);
          return [...own.map(([second]) => `${within} AND '' || ${inner} = '${second}'`), within];
        }),
        'true',
      ];
      const expected = headings('a', 'b').map((where) =>
        headings('c', 'd')
          .flatMap((and) =>
            query(`SELECT count(*), round(avg(v) * 1000 + 1e-6) FROM t WHERE ${where} AND ${and} HAVING count(*) > 0`),
          )
          .flat()
          .join(' '),
      );

      const values = [
        { value: 'COUNT()', label: 'n' },
        { value: 'AVERAGE(v) * 1000', format: '0', label: 'm' },
      ];
      const summary = [crosstab({ rows: ['a', 'b'], columns: ['c', 'd'], values, style: { size: 5 } })];
      const printed = (await print({ bands: { summary } }, database)).rows.slice(3);
      expect(printed.map((text) => tidy(text.replace(/[a-z]/gi, '')))).toEqual(expected);
    }),
    { seed: 8, numRuns: 40 },
  );
});

it('reads the records of its scope, and takes shares of any', async () => {
  const database = tableOf('g, a, c, v', [
    [1, 'p', 'x', 10],
    [1, 'q', 'x', 30],
    [2, 'p', 'y', 60],
  ]);
  const footer = [
    crosstab({ columns: [], values: [{ value: 'SUM(v) / SUM(v, "report")', format: '0%', label: 'Share' }] }),
  ];
  expect((await print({ groups: [{ name: 'G', by: 'g', footer }] }, database)).rows).toEqual([
    'a Share',
    'p 10%',
    'q 30%',
    'Total 40%',
    'a Share',
    'p 60%',
    'Total 60%',
  ]);
});

it('that is long starts where it stands, and repeats its headings on each page', async () => {
  const database = tableOf(
    'a, c, v',
    [1, 2, 3, 4, 5].map((n) => [`r${n}`, 'x', n]),
  );
  const summary = [textLine('Top'), crosstab({ style: { size: 10, lineHeight: 1, padding: 5 } })];
  expect((await print({ page: sheet(80), bands: { summary } }, database)).pages).toEqual([
    ['Top', 'a x Total', 'r1 1 1', 'r2 2 2'],
    ['a x Total', 'r3 3 3', 'r4 4 4'],
    ['a x Total', 'r5 5 5', 'Total 15 15'],
  ]);
});

it('that is wide continues below with its row headings, inside its box', async () => {
  const database = tableOf(
    'a, c, v',
    Array.from({ length: 30 }, (_, n) => ['p', `column${n + 10}`, n + 100]),
  );
  const { drawn, rows } = await print({ page: sheet(700), bands: { summary: [crosstab({ width: 300 })] } }, database);
  const figures = rows.filter((text) => text.startsWith('p ')).flatMap((text) => text.split(' ').slice(1).map(Number));
  expect(figures).toEqual([...Array.from({ length: 30 }, (_, n) => n + 100), 3435]);
  expect(drawn.flatMap(runsOf).filter(({ x }) => x > MARGIN + 300)).toEqual([]);
});

it('needs totals for its values', async () => {
  const summary = [crosstab({ values: [{ value: 'v' }] })];
  await expect(print({ bands: { summary } }, tableOf('a, c, v', [[1, 1, 1]]))).rejects.toThrow('Write SUM(v)');
});
