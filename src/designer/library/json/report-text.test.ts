import { expect, test } from 'vitest';
import { readReport, writeReport } from './report-text.ts';

const SALES = '{ "name": "Sales", "source": { "table": "Sale" } }\n';

test('reads a report, and writes it without its defaults', () => {
  expect(writeReport(readReport(SALES, []).report)).toBe(SALES);
});

test.each([
  [SALES.replace('"table"', '"table": "A", "alais"'), '"alais": "Sale"', 'Did you mean "alias"?'],
  [SALES.replace('"Sales"', '7'), '"name": 7', 'text in double quotes'],
  [SALES.replace(',', ''), '"source"', 'a comma is missing'],
  [SALES.replace('Sales', 'STOCK'), '"name": "STOCK"', 'Another report'],
  ['', '', 'a value is missing'],
  ['['.repeat(100_000), '[', 'nested too deeply'],
])('marks the fault in text %#', (text, marked, message) => {
  const { report, faults } = readReport(text, ['Stock']);
  expect(report).toBeUndefined();
  expect(text.slice(faults[0].span.start, faults[0].span.end)).toBe(marked);
  expect(faults[0].message).toContain(message);
});
