import Big from 'big.js';
import { fromBig, PRECISION, placesOf, powerOfTen, toBig, UNITS_LIMIT } from './decimal.ts';
import type { Decimal } from './value.ts';

// Each operation first tries whole units in plain numbers. Dividing such units by an exact power of ten is
// correctly rounded, so it gives the very number that prints as the true result.

/** A constructor of its own, so that its settings reach nobody else. */
const Truncating = Big();
Truncating.RM = Big.roundDown;

/** Bounds the relative error of two operands, their quotient and its scaling, all in binary. */
const QUOTIENT_ERROR = 5e-16;

export function negate(value: Decimal): Decimal {
  return typeof value === 'number' ? 0 - value : value.neg();
}

export function absolute(value: Decimal): Decimal {
  return typeof value === 'number' ? Math.abs(value) : value.abs();
}

export function add(a: Decimal, b: Decimal): Decimal {
  if (typeof a === 'number' && typeof b === 'number') {
    const placesA = placesOf(a);
    const placesB = placesOf(b);
    if (placesA >= 0 && placesB >= 0) {
      const scale = powerOfTen(Math.max(placesA, placesB));
      const unitsA = Math.round(a * scale);
      const unitsB = Math.round(b * scale);
      if (Math.abs(unitsA) + Math.abs(unitsB) < UNITS_LIMIT) return (unitsA + unitsB) / scale;
    }
  }
  return fromBig(toBig(a).plus(b));
}

export function subtract(a: Decimal, b: Decimal): Decimal {
  return add(a, negate(b));
}

export function multiply(a: Decimal, b: Decimal): Decimal {
  if (typeof a === 'number' && typeof b === 'number') {
    const placesA = placesOf(a);
    const placesB = placesOf(b);
    const units = Math.round(a * powerOfTen(placesA)) * Math.round(b * powerOfTen(placesB));
    const scale = powerOfTen(placesA + placesB);
    if (Math.abs(units) < UNITS_LIMIT && scale > 0) return units / scale + 0;
  }
  return fromBig(toBig(a).times(b));
}

/** To 15 significant digits, or to a whole number where that has more. `divisor` is not zero. */
export function divide(dividend: Decimal, divisor: Decimal): Decimal {
  if (typeof dividend === 'number' && typeof divisor === 'number') {
    const quotient = dividend / divisor;
    const size = Math.abs(quotient);
    const scale = powerOfTen(PRECISION - 1 - Math.floor(Math.log10(size)));
    const scaled = size * scale;
    const units = Math.round(scaled);
    const clearOfTie = 0.5 - Math.abs(scaled - units) > scaled * QUOTIENT_ERROR;
    if (clearOfTie && scaled >= UNITS_LIMIT / 10 && units <= UNITS_LIMIT) return (Math.sign(quotient) * units) / scale;
  }
  const top = new Truncating(dividend);
  const bottom = toBig(divisor);
  // Digits are cut, not rounded, past those that are kept: rounding twice could be one off.
  Truncating.DP = Math.max(1, PRECISION + 2 - (top.e - bottom.e));
  const long = new Big(top.div(bottom));
  return fromBig(long.prec(Math.max(PRECISION, long.e + 1), Big.roundHalfUp));
}

/** Has the sign of `divisor`, which is not zero, as in spreadsheets. */
export function modulo(dividend: Decimal, divisor: Decimal): Decimal {
  const rest = remainder(dividend, divisor);
  return rest !== 0 && isNegative(rest) !== isNegative(divisor) ? add(rest, divisor) : rest;
}

function remainder(a: Decimal, b: Decimal): Decimal {
  const whole = typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a) && Number.isSafeInteger(b);
  return whole ? (a % b) + 0 : fromBig(toBig(a).mod(b));
}

export function isNegative(value: Decimal): boolean {
  return typeof value === 'number' ? value < 0 : value.s < 0;
}

/** Half away from zero. Negative `places` round to tens, hundreds and so on. */
export function round(value: Decimal, places: number): Decimal {
  return shorten(value, places, Big.roundHalfUp);
}

export function truncate(value: Decimal, places: number): Decimal {
  return shorten(value, places, Big.roundDown);
}

function shorten(value: Decimal, places: number, mode: Big.RoundingMode): Decimal {
  if (typeof value === 'number' && places >= 0) {
    const own = placesOf(value);
    if (own >= 0 && own <= places) return value;
    if (own > places) {
      const units = Math.round(Math.abs(value) * powerOfTen(own));
      const step = powerOfTen(own - places);
      const rest = units % step;
      const kept = (units - rest) / step + (mode === Big.roundHalfUp && rest * 2 >= step ? 1 : 0);
      return (Math.sign(value) * kept) / powerOfTen(places) + 0;
    }
  }
  return fromBig(toBig(value).round(places, mode));
}
