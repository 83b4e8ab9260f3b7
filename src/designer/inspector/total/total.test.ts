import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGroup } from '../../../model/report.ts';
import { orderGroup } from '../order-group.ts';
import { changeFieldTotal } from './change-total.ts';
import { readTotal } from './read-total.ts';
import { countingOnce } from './repeats.ts';
import { TOTAL_KINDS, writeTotal } from './total.ts';

const CHOICES = Object.entries({ Day: 'date', Id: 'number', Price: 'number' }).map(([name, type]) => ({
  name,
  type,
  shortest: name,
  qualified: `Sale.${name}`,
}));

test('the form reads back whatever it writes', () => {
  const values = fc.constantFrom(
    'a',
    '[Net, (EUR)]',
    'T.Cust-Num',
    '(a + b) * c-1.5',
    'IIF(a = ")", 1, ?)',
    'SUM(a, "x")',
  );
  const scopes = fc.option(fc.string({ minLength: 1 }), { nil: undefined });
  const totals = fc.record({
    kind: fc.constantFrom(...Object.keys(TOTAL_KINDS)),
    of: values,
    scope: scopes,
    key: fc.option(values, { nil: undefined }),
    running: fc.boolean(),
    skipZeros: fc.boolean(),
    unknownIfAny: fc.boolean(),
    shareOf: scopes,
  });
  const counts = totals.map((total) => ({ ...total, kind: 'COUNT', of: '', skipZeros: false, unknownIfAny: false }));
  const roundTrip = fc.property(fc.oneof(totals, counts), (total) => {
    const scope = total.scope ?? (total.key && 'Here');
    expect(readTotal(writeTotal(total, 'Here'))).toEqual({ ...total, scope });
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 500 });
});

test.each([
  'SUM(a) / SUM(b, "report")',
  'SUM(a) * SUM(a, "report")',
  'IIF(a, 0, SUM(a))',
  'SUM(a, b)',
  'SUM(a',
  'MINIMUM(a, b)',
])('%s is no total of the form', (expression) => expect(readTotal(expression)).toEqual({ of: expression }));

test.each([
  [{ value: 'avg( Price,"report" )' }, { kind: 'MAX' }, { value: 'MAX(Price, "report")' }],
  [{ value: 'Day', format: 'd mmm' }, { kind: 'COUNT' }, { value: 'COUNT(Day)', format: '#,##0' }],
  [{ value: 'COUNT(Day)', format: '#,##0' }, { kind: 'MAX' }, { value: 'MAX(Day)' }],
  [{ value: 'COUNT()' }, { kind: 'SUM' }, { value: 'SUM(Id)' }],
  [{ value: 'COUNT()' }, { key: 'Id' }, { value: 'COUNT(1, "City", Id)' }],
  [{ value: 'SUM(Price)' }, { shareOf: 'report' }, { value: 'SUM(Price) / SUM(Price, "report")', format: '0.0%' }],
  [{ value: 'Price', format: '0.00' }, { of: 'Day' }, { value: 'Day' }],
])('%o changed by %o is %o', (field, change, expected) => {
  const changed = { ...field };
  changeFieldTotal(changed, change, 'City', CHOICES);
  expect(changed).toStrictEqual(expected);
});

test.each([
  ['SUM(a)', 'expression', 'SUM(a, "City", Id)'],
  ['ROUND(SUM(a) / sum(a, "report"), 2)', 'expression', 'ROUND(SUM(a, "City", Id) / sum(a, "report", Id), 2)'],
  ['SUM(a) is {SUM(a) | 0.0}', 'template', 'SUM(a) is {SUM(a, "City", Id) | 0.0}'],
  ['SUM(a) + SUM(b)', 'expression', undefined],
])('counting each row once in %s', (text, dialect, expected) => {
  expect(countingOnce(text, dialect, 'Id', 'City')).toBe(expected);
});

test('a ranking starts from the total in the footer, largest first', () => {
  const footer = [{ height: 10, elements: [{ type: 'field', value: 'SUM(Price)', width: 10 }] }];
  const group = createGroup({ name: 'City', by: 'City', footer });
  orderGroup(group, 'AVERAGE', CHOICES);
  expect(group).toMatchObject({ orderBy: 'AVERAGE(Price)', descending: true });
  orderGroup(group, 'unsorted', CHOICES);
  expect([group.orderBy, group.descending, group.sorted]).toEqual([undefined, false, false]);
});
