import { expect, test } from 'vitest';
import { columnChoices, nameBeingTyped } from './completion.ts';

test.each([
  ['1 + To^', 'expression', 'To'],
  ['SUM(^)', 'expression', ''],
  ['[Order Details].Un^', 'expression', '[Order Details].Un'],
  ['Invoice.^', 'expression', 'Invoice.'],
  ['[Unit P^] * 2', 'expression', '[Unit P]'],
  ['"To^', 'expression', undefined],
  ['12^', 'expression', undefined],
  ['12.^', 'expression', undefined],
  ['Page {PAGE-N^}', 'template', 'PAGE-N'],
  ['Page^', 'template', undefined],
  ['{Day | d^}', 'template', undefined],
])('in %s (%s) completion replaces %s', (marked, dialect, expected) => {
  const text = marked.replace('^', '');
  const span = nameBeingTyped(text, marked.indexOf('^'), dialect);
  expect(span && text.slice(span.start, span.end)).toBe(expected);
});

test('a column is qualified only where its name is shared', () => {
  const table = (name, ...columns) => ({ name, columns: columns.map((column) => ({ name: column, type: 'text' })) });
  const catalog = { tables: [table('Orders', 'Id', 'Ship To'), table('Customers', 'ID'), table('Other', 'Ship To')] };
  const source = { table: 'orders', joins: [{ table: 'Customers', alias: 'Buyer' }] };
  expect(columnChoices(source, catalog).map((choice) => choice.shortest)).toEqual([
    'orders.Id',
    '[Ship To]',
    'Buyer.ID',
  ]);
});
