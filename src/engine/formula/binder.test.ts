import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ProblemLog } from '../../model/problem-log.ts';
import { reportSchema } from '../../model/report.ts';
import { examine } from '../examine.ts';
import { Binder } from './binder.ts';
import { firstRecord, inBand, names, printed } from './formula.fixture.ts';

const report = reportSchema.parse({ name: 'Sales', source: { table: 'Sales2024', alias: 'Sale' } });
const fields = (texts) => Object.entries(texts).map(([name, expression]) => ({ name, expression }));
const binderWith = (more) => new Binder(report, { ...names, ...more });
const derived = (name, expression, level = 0) => ({ table: 'Sale', name, entry: { expression, level } });
const withX = (name, expression) => ({ name, expression, parameters: [{ name: 'x', type: 'number' }] });

function problems(more, ...uses) {
  const [binder, log] = [binderWith(more), new ProblemLog(report)];
  binder.checkDefinitions(log);
  for (const text of uses) log.attempt(() => binder.formula(['filter'], text, { scope: 'report', onPage: false }));
  try {
    log.throwErrors();
    return [];
  } catch (thrown) {
    return thrown.problems.map(({ path, message }) => `${path.join('/')}: ${message}`);
  }
}

test.each([
  [{ fields: fields({ A: 'B + 1', B: 'Amuont' }) }, ['A', 'B'], /^fields\/1\/expression.*"Amount"/],
  [{ fields: fields({ A: 'PREVIOUS(B) + B', B: 'A' }) }, ['B'], /^fields\/0.*A → B → A/],
  [{ fields: fields({ A: 'PREVIOUS(SUM(A))' }) }, [], /A → A.*total/],
  [{ fields: fields({ amount: '1' }) }, [], /^fields\/0\/name.*already a column/],
  [{ fields: fields({ A: 'PAGE-NUMBER()' }) }, ['A'], /^filter: In the calculated field "A"/],
  [{ functions: [withX('F', 'G(x)'), withX('G', 'F(x)')] }, ['F(1)'], /^functions\/0.*F → G → F/],
  [{ derived: [derived('D', '[Order Details].No')] }, ['D', 'D'], /^dictionary\/Sales2024.D.*own table/],
  [{ derived: [derived('S', 'Amount', 2), derived('D', 'Sales2024.S')] }, ['D'], /^filter.*access level 2/],
])('a mistake in a definition is reported once, in its place: %#', (more, uses, message) => {
  expect(problems(more, ...uses)).toEqual([expect.stringMatching(message)]);
});

test('a field takes the scope of its use, and a total of it counts once per inner scope', () => {
  const binder = binderWith({ fields: fields({ S: 'SUM(Amount)' }) });
  const total = (text) => binder.formula([], text, { scope: 1, onPage: true }).totals[0];
  expect(total('S').scope).toBe(1);
  expect(['S', 'S + Amount', 'RUNNING(S)'].map((x) => total(`MAX(${x}, "report")`).per)).toEqual([
    1,
    undefined,
    undefined,
  ]);
});

test('a field may build on its earlier values, over many records and in any type', () => {
  const binder = binderWith({
    fields: fields({ N: 'COALESCE(PREVIOUS(M), 0) + 1', M: 'N + 1', D: 'COALESCE(PREVIOUS(D) + 1, TODAY())' }),
  });
  const last = firstRecord.records.cursorAt(99_999, firstRecord);
  expect(binder.formula([], 'M', inBand).evaluate(last)).toBe(200_000);
  expect(binder.formula([], 'D - TODAY()', inBand).evaluate(last)).toBe(99_999);
});

test('fields that each use the next twice do not multiply the work', () => {
  const chain = Array.from({ length: 60 }, (_, n) => ({ name: `F${n + 1}`, expression: `F${n} + F${n}` }));
  expect(printed('SUM(F60)', { fields: [...chain, ...fields({ F0: 'Amount' })] })).toBe(String(90n * 2n ** 60n));
});

test('several values spread into IN-LIST, print with commas, and refuse a comparison', () => {
  const parameters = [{ name: 'Some-Ids', type: 'number', multiple: true, values: [5, 10] }];
  expect(printed('CONCAT(IN-LIST(Amount, :Some-Ids), " of ", :Some-Ids)', { parameters })).toBe('2 of 5, 10');
  expect(problems({ parameters }, 'Shop = :Some-Ids')).toEqual([expect.stringContaining('IN-LIST')]);
});

test('a definition is examined as it is being typed', () => {
  const binder = binderWith({ fields: fields({ A: '1', B: 'A' }), functions: [withX('F', 'x')] });
  const plan = { binder, tables: [{ name: 'Sale', columns: names.columns.slice(0, 7), derived: [] }] };
  const typed = (path, text) => examine(plan, path, text, () => firstRecord);
  expect(typed(['fields', 0, 'expression'], 'F(Amount) * 2').value).toBe('20');
  expect(typed(['fields', 0, 'expression'], '1 + B').problem.span).toEqual({ start: 4, end: 5 });
  expect(typed(['functions', 0, 'expression'], 'x > 1')).toEqual({ type: 'logical' });
  expect(typed(['dictionary', 'Sales2024.New', 'expression'], 'Id + 1').value).toBe('2');
  expect(typed(['source', 'joins', 0, 'on', 0, 0], 'Id').value).toBe('1');
  expect(typed(['groups', 0, 'orderBy'], 'SUM(Amount)').value).toBe('90');
});

test.each(['formula', 'template'])('any string is a %s or has a positioned error', (kind) => {
  const piece = fc.oneof(
    fc.constantFrom(...'{ } | " [ ] ( ) : + A Amount PREVIOUS('.split(' ')),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const binder = binderWith({ fields: fields({ A: '1' }) });
  const property = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join('');
    try {
      return binder[kind]([], text, inBand) !== undefined;
    } catch (thrown) {
      const { start, end } = thrown.problems[0].span;
      return start >= 0 && start <= end && end <= text.length;
    }
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
