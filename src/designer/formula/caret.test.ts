import { expect, test } from 'vitest';
import { nameBeingTyped } from './caret.ts';

test.each([
  ['1 + To^', 'expression', 'To'],
  ['SUM(^)', 'expression', ''],
  ['[Order Details].Un^', 'expression', '[Order Details].Un'],
  ['Invoice.^', 'expression', 'Invoice.'],
  ['[Unit P^] * 2', 'expression', '[Unit P]'],
  ['"To^', 'expression', undefined],
  ['1 + :Fr^', 'expression', ':Fr'],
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
