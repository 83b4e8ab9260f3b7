import Big from 'big.js';
import type { Decimal } from './value.ts';

/** How many significant digits a JavaScript number carries through any calculation unharmed. */
export const PRECISION = 15;
/** Whole numbers below this have at most `PRECISION` digits. */
export const UNITS_LIMIT = 1e15;
/** Past this many digits either side of the point, exact arithmetic would take unbounded time. */
export const MOST_DIGITS = 1000;

// Every power of ten that a double holds exactly. Read from text, because `10 ** n` may be off by a bit.
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const WIDEST_DOUBLE_EXPONENT = 300;
const NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** NaN where the power is not exact, which fails the range test of any fast path. */
export function powerOfTen(exponent: number): number {
  return POWERS_OF_TEN[exponent] ?? Number.NaN;
}

/** The fewest decimal places that make `value` a whole number of units below `UNITS_LIMIT`, or else -1. */
export function placesOf(value: number): number {
  for (let places = 0; places < POWERS_OF_TEN.length; places++) {
    const scale = powerOfTen(places);
    const units = Math.round(value * scale);
    if (Math.abs(units) >= UNITS_LIMIT) break;
    if (units / scale === value) return places;
  }
  return -1;
}

export function toBig(value: Decimal): Big {
  return typeof value === 'number' ? new Big(value) : value;
}

/** The one form that this value has. */
export function fromBig(big: Big): Decimal {
  const digits = big.c.length;
  if (digits <= PRECISION && Math.abs(big.e) <= WIDEST_DOUBLE_EXPONENT) return big.toNumber() + 0;
  const mayBeSafe = digits === PRECISION + 1 && big.e === PRECISION;
  return mayBeSafe && Number.isSafeInteger(big.toNumber()) ? big.toNumber() : big;
}

export function fromBigInt(whole: bigint): Decimal {
  const near = Number(whole);
  return Number.isSafeInteger(near) ? near : fromBig(new Big(whole.toString()));
}

/** A finite binary number, read to 15 significant digits. */
export function fromDouble(double: number): Decimal {
  // Adding 0 takes the sign off a zero.
  if (Number.isSafeInteger(double)) return double + 0;
  const units = Math.round(double * 1e4);
  if (units / 1e4 === double && Math.abs(units) < UNITS_LIMIT) return double;
  const digits = double.toPrecision(PRECISION);
  const size = Math.abs(double);
  return size > 1e-299 && size < 1e299 ? Number(digits) : fromBig(new Big(digits));
}

/** The nearest binary number, for what cannot be exact anyway. */
export function toDouble(value: Decimal): number {
  return typeof value === 'number' ? value : Number(value.toExponential());
}

export function isWithinLimits(value: Decimal): boolean {
  return typeof value === 'number' || (value.e < MOST_DIGITS && value.c.length - value.e - 1 <= MOST_DIGITS);
}

export function parseDecimal(text: string): Decimal | undefined {
  const numeral = text.trim();
  if (!NUMERAL.test(numeral)) return undefined;
  if (numeral.length <= PRECISION && !/e/i.test(numeral)) return Number(numeral) + 0;
  const value = fromBig(new Big(numeral.replace(/^\+/, '')));
  return isWithinLimits(value) ? value : undefined;
}

/** With the digits it needs, and never an exponent. */
export function decimalText(value: Decimal): string {
  if (typeof value !== 'number') return value.toFixed();
  const text = String(value);
  return text.includes('e') ? new Big(text).toFixed() : text;
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  if (typeof a !== 'number' || typeof b !== 'number') return toBig(a).cmp(b);
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
