import { expect, test } from 'vitest';
import { readTotal, writeTotal } from './total.ts';

test.each([
  ['Price * Quantity', 'SUM', 'SUM(Price * Quantity)'],
  ['sum( Total )', 'MAX', 'MAX(Total)'],
  ['AVG(ROUND(a, 2), "report", Id)', 'SUM', 'SUM(ROUND(a, 2), "report", Id)'],
  ['SUM([Net, (EUR)], "report")', undefined, '[Net, (EUR)]'],
  ['COUNT(IIF(a = ")", 1, ?))', undefined, 'IIF(a = ")", 1, ?)'],
  ['SUM(a) / SUM(b)', undefined, 'SUM(a) / SUM(b)'],
  ['MINIMUM(a, b)', 'MIN', 'MIN(MINIMUM(a, b))'],
])('%s as %s is %s', (expression, kind, expected) => {
  expect(writeTotal({ ...readTotal(expression), kind })).toBe(expected);
});
