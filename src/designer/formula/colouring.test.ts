import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colour } from './colouring.ts';

function coloured(text, dialect) {
  return colour(text, dialect)
    .filter(({ hue }) => hue !== 'plain')
    .map(({ hue, start, end }) => `${hue} ${text.slice(start, end)}`);
}

test('tells the parts of an expression apart, even if it is unfinished', () => {
  expect(coloured('SUM([Unit Price]) > 1.5 and Sum = "a', 'expression')).toEqual([
    'function SUM',
    'name [Unit Price]',
    'number 1.5',
    'keyword and',
    'name Sum',
    'text "a',
  ]);
});

test('colours only the placeholders of a template', () => {
  expect(coloured("It's {{ {Total | 0.0} or", 'template')).toEqual([
    "prose It's {{ ",
    'brace {',
    'name Total',
    'mask | 0.0',
    'brace }',
    'prose  or',
  ]);
});

test('covers any text exactly once', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'{}|[]"\'a1.( \n😀') });
  const covers = fc.property(texts, fc.constantFrom('expression', 'template'), (text, dialect) => {
    expect(
      colour(text, dialect)
        .map(({ start, end }) => text.slice(start, end))
        .join(''),
    ).toBe(text);
  });
  fc.assert(covers, { seed: 1 });
});
