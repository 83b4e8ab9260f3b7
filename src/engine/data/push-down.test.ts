import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { print, tableOf, textLine } from '../engine.fixture.ts';
import { Database } from './database.ts';

const NUMBERS = [null, '', ' 2 ', 'n/a', -1, 0, 2, 0.3, 0.1 + 0.2, 1e20];
const TEXTS = [null, '', 'ab', 'AB  ', 'abc', 'a%', 'a_', 'Straße', 'STRASSE', 'é', 'É', '\u212Aa', 'ka', 2];
const DATES = [
  null,
  '',
  'soon',
  5,
  '2024-01-01',
  ' 2024-01-02',
  '2024-01-02 10:00',
  '2024-01-02T23:00:00+09:00',
  '2024-01-03',
];

const CONSTANTS = {
  n: ['-1', '0', '2', '0.3', '1 / 0', '?'],
  s: ['""', '"ab"', '"aB "', '"a%"', '"strasse"', '"É"', '"KA"', '"2"'],
  d: ['DATE("2024-01-02")', 'DATE("2024-01-02 10:00")', 'DATE(2024, 1, 1) + 2'],
};

const term = fc.constantFrom('n', 's', 'd').chain((column) => {
  const constant = fc.constantFrom(...CONSTANTS[column]);
  const operator = fc.constantFrom('=', '<>', '<', '<=', '>', '>=', ...(column === 's' ? ['BEGINS'] : []));
  return fc.oneof(
    fc.tuple(fc.constant(column), operator, constant).map((words) => words.join(' ')),
    fc.tuple(constant, operator, fc.constant(column)).map((words) => words.join(' ')),
    fc
      .tuple(fc.constantFrom('IN-LIST', 'IN-RANGE'), constant, constant)
      .map(([name, a, b]) => `${name}(${column}, ${a}, ${b})`),
  );
});
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2, depthSize: 'small' },
    term,
    fc
      .tuple(tie('condition'), fc.constantFrom('AND', 'OR', 'AND NOT'), tie('condition'))
      .map(([a, word, b]) => `(${a}) ${word} (${b})`),
  ),
}));

const dictionary = { 't.n': { type: 'number' }, 't.s': { type: 'text' }, 't.d': { type: 'date' } };
const chosen = async (filter, database) =>
  (await print({ filter, bands: { record: [textLine('{id}')] } }, database, { dictionary })).rows;

it('a filter chooses the same records whether or not it is pushed down', async () => {
  const rows = Array.from({ length: 126 }, (_, id) => [id, NUMBERS[id % 10], TEXTS[id % 14], DATES[id % 9]]);
  const declarations = ['id, n real, s text, d date', 'id, n, s, d', 'id, n text, s numeric, d text'];
  const databases = declarations.map((columns) => tableOf(columns, rows));
  await fc.assert(
    fc.asyncProperty(condition, fc.constantFrom(...databases), async (filter, database) => {
      // Nothing inside a function is pushed down.
      expect(await chosen(filter, database)).toEqual(await chosen(`IIF(${filter}, yes, no)`, database));
    }),
    { seed: 3, numRuns: 400 },
  );
});

it.each(['n > 97', 's = "X99" OR s BEGINS "x98"', 'IN-RANGE(d, DATE(2098, 1, 1), DATE(2099, 1, 1))'])(
  'SQLite keeps back the rows that %s rules out',
  async (filter) => {
    const database = tableOf(
      'id, n, s, d',
      Array.from({ length: 90 }, (_, i) => [i + 10, i + 10, `x${i + 10}`, `20${i + 10}-01-01`]),
    );
    const each = vi.spyOn(Database.prototype, 'each');
    expect(await chosen(filter, database)).toEqual(['98', '99']);
    const [sql, bindings] = each.mock.calls.find(([text]) => text.includes(' AS t0'));
    each.mockRestore();
    expect(database.exec(sql, bindings)[0].values.length).toBeLessThanOrEqual(3);
  },
);
