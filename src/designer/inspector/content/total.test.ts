import { expect, test } from 'vitest';
import { setTotalKind } from './total.ts';

test.each([
  ['Price * Quantity', 'SUM', 'SUM(Price * Quantity)'],
  ['sum( Total )', 'MAX', 'MAX(Total)'],
  ['AVG(ROUND(a, 2), "report", Id)', 'SUM', 'SUM(ROUND(a, 2), "report", Id)'],
  ['SUM([Net, (EUR)], "report")', undefined, '[Net, (EUR)]'],
  ['COUNT(IIF(a = ")", 1, ?))', undefined, 'IIF(a = ")", 1, ?)'],
  ['SUM(a) / SUM(b)', undefined, 'SUM(a) / SUM(b)'],
  ['MINIMUM(a, b)', 'MIN', 'MIN(MINIMUM(a, b))'],
])('%s as %s is %s', (expression, kind, expected) => {
  const field = { value: expression };
  setTotalKind(field, kind);
  expect(field.value).toBe(expected);
});

test('a count of dates does not print as a date, nor the latest date as a count', () => {
  const field = { value: 'Day', format: 'd mmm yyyy' };
  setTotalKind(field, 'COUNT');
  expect(field).toStrictEqual({ value: 'COUNT(Day)', format: '#,##0' });
  setTotalKind(field, 'MAX');
  expect(field).toStrictEqual({ value: 'MAX(Day)' });
});
