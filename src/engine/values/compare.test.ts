import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createOrdering } from './compare.ts';
import { seeded } from './decimal.fixture.ts';
import { parseDecimal } from './decimal.ts';
import { Fault } from './value.ts';

const english = { locale: 'en-US', caseSensitive: false };

test('texts group regardless of case and trailing blanks, but not of accents', () => {
  const { key } = createOrdering('text', english);
  expect(new Set(['Évora', 'évora  ', 'E\u0301VORA'].map(key)).size).toBe(1);
  expect(key('ΟΔΟΣ')).toBe(key('οδος'));
  expect(key('Evora')).not.toBe(key('Évora'));
  expect(createOrdering('text', { ...english, caseSensitive: true }).compare('a', 'A')).not.toBe(0);
});

test("the order is the locale's", () => {
  const sorted = (locale) => ['z', 'Ä', 'b'].sort(createOrdering('text', { locale }).compare);
  expect(sorted('de-DE')).toEqual(['Ä', 'b', 'z']);
  expect(sorted('sv-SE')).toEqual(['b', 'z', 'Ä']);
});

test('texts tie exactly when they group together', () => {
  const { key, compare } = createOrdering('text', english);
  const texts = fc.string({ unit: fc.constantFrom('a', 'A', 'é', 'ß', 's', ' ', '\u200b', 'İ'), maxLength: 3 });
  fc.assert(
    fc.property(texts, texts, (a, b) => (compare(a, b) === 0) === (key(a) === key(b))),
    seeded,
  );
});

test('long numbers group by value, and unknowns and errors come last', () => {
  const { key, compare } = createOrdering('number', english);
  const [long, fault] = [parseDecimal('9007199254740993'), new Fault('Division by zero.')];
  expect(key(long)).toBe(key(parseDecimal('9007199254740993.0')));
  expect([null, long, fault, 2, -1].sort(compare)).toEqual([-1, 2, long, null, fault]);
});
