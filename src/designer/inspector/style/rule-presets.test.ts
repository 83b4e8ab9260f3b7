import { expect, test } from 'vitest';
import { createElement } from '../../../model/element.ts';
import { redNegativesRule } from './rule-presets.ts';

test.each([
  ['Orders.Freight', 'Orders.Freight < 0'],
  ['SUM(Amount)', 'SUM(Amount) < 0'],
  ['SUM(A) - SUM(B)', '(SUM(A) - SUM(B)) < 0'],
])('%s is red when %s', (value, when) => {
  expect(redNegativesRule(createElement({ type: 'field', value, width: 9 }))?.when).toBe(when);
});
