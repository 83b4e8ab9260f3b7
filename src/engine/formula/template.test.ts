import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstRecord, inBand, mistake, names } from './formula.fixture.ts';
import { compileTemplate, escapeTemplate } from './template.ts';

function parts(text) {
  return compileTemplate(text, names, inBand).map((part) =>
    'text' in part
      ? part.text
      : [part.formula.evaluate(firstRecord), part.mask, text.slice(part.span.start, part.span.end)],
  );
}

test('placeholders have a value, perhaps a mask, and a place', () => {
  expect(parts('Sum {SUM(Amount) | #,##0.00 } in {{{Shop}}}')).toEqual([
    'Sum ',
    [90, '#,##0.00', '{SUM(Amount) | #,##0.00 }'],
    ' in {',
    ['oslo', undefined, '{Shop}'],
    '}',
  ]);
});

test('braces and bars within quotes are text', () => {
  expect(parts('{"}|"}{1|0"}"}')).toEqual([
    ['}|', undefined, '{"}|"}'],
    [1, '0"}"', '{1|0"}"}'],
  ]);
});

test.each([
  ['Dear {Shop}, {1 + Amuont}', 'Amuont'],
  ['a {Shop', '{'],
  ['a } b', '}'],
  ['{Shop || "x"}', '||'],
])('%s is refused at %s', (text, at) => {
  expect(mistake(text, inBand, compileTemplate).at).toBe(at);
});

test('an escaped text prints as itself', () => {
  const texts = fc.string({ unit: fc.constantFrom('{', '}', '|', '"', 'a', '$') });
  fc.assert(
    fc.property(texts, (text) => parts(escapeTemplate(text)).join('') === text),
    { seed: 7 },
  );
});
