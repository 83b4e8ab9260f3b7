import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, divide, modulo, multiply, round, subtract, truncate } from './arithmetic.ts';
import { decimal, roundedQuotient, scaled, seeded, written } from './decimal.fixture.ts';
import { compareDecimals, decimalText, parseDecimal } from './decimal.ts';
import { ExactSum } from './exact-sum.ts';

const ten = (power) => 10n ** BigInt(power);
const billionths = ({ units, places }) => units * ten(9 - places);
const forPairs = (check) => fc.assert(fc.property(scaled, scaled, check), seeded);

function expectDecimal(actual, units, places) {
  expect(decimalText(actual)).toBe(written(units, places));
  expect(typeof actual).toBe(typeof decimal(units, places));
  expect(actual).not.toBe(-0);
}

test('adding, subtracting, multiplying and comparing agree with BigInt', () => {
  forPairs((a, b) => {
    const difference = billionths(a) - billionths(b);
    expectDecimal(add(a.value, b.value), billionths(a) + billionths(b), 9);
    expectDecimal(subtract(a.value, b.value), difference, 9);
    expectDecimal(multiply(a.value, b.value), a.units * b.units, a.places + b.places);
    expect(compareDecimals(a.value, b.value)).toBe(Math.sign(Number(difference)));
  });
});

test('a quotient is correctly rounded to 15 digits, or to a whole number', () => {
  forPairs((a, b) => {
    fc.pre(b.units !== 0n);
    const digits = ((billionths(a) * ten(60)) / billionths(b)).toString().replace('-', '').length;
    const places = Math.max(0, 15 - (digits - 60));
    expectDecimal(divide(a.value, b.value), roundedQuotient(billionths(a) * ten(places), billionths(b)), places);
  });
});

test('a remainder has the sign of the divisor', () => {
  forPairs((a, b) => {
    fc.pre(b.units !== 0n);
    const divisor = billionths(b);
    expectDecimal(modulo(a.value, b.value), ((billionths(a) % divisor) + divisor) % divisor, 9);
  });
});

test('rounding is half away from zero, and truncating toward it', () => {
  const property = fc.property(scaled, fc.integer({ min: -3, max: 9 }), (a, places) => {
    const step = ten(9 - places);
    expectDecimal(round(a.value, places), roundedQuotient(billionths(a), step) * step, 9);
    expectDecimal(truncate(a.value, places), (billionths(a) / step) * step, 9);
  });
  fc.assert(property, seeded);
});

test('a sum is exact after every value', () => {
  const property = fc.property(fc.array(scaled, { maxLength: 30 }), (terms) => {
    const sum = new ExactSum();
    let expected = 0n;
    for (const term of terms) {
      sum.add(term.value);
      expected += billionths(term);
      expectDecimal(sum.result(), expected, 9);
    }
  });
  fc.assert(property, { ...seeded, numRuns: 400 });
});

test('a million amounts add up to the cent, past what a double holds', () => {
  const sum = new ExactSum();
  for (let count = 0; count < 1_000_000; count++) sum.add(999_999_999.99);
  sum.add(0.01);
  expect(decimalText(sum.result())).toBe('999999999990000.01');
});

test.each(['', '.', '1,5', '0x10', 'Infinity', '1e', '1e999999999', '--1'])('"%s" is no number', (text) => {
  expect(parseDecimal(text)).toBeUndefined();
});
