import { absolute, isNegative, round } from './arithmetic.ts';
import { powerOfTen, UNITS_LIMIT } from './decimal.ts';
import { conventionsOf } from './locale.ts';
import { longNumberMask } from './long-number-mask.ts';
import { MaskError } from './mask-error.ts';
import { isNumberPicture, numberPicture } from './number-picture.ts';
import { checkedTokenTypes, spreadsheetMask } from './spreadsheet-mask.ts';
import { quoted } from './text.ts';
import { isTimeMask, timeMask } from './time-mask.ts';
import { type Decimal, Fault } from './value.ts';

type PrintNumber = (value: Decimal) => string | Fault;

const EXAMPLES = 'number masks look like #,##0.00, 0.0% or $#,##0;($#,##0)';
const PLAIN_NUMBER_MASK = /^([$€£¥]?)(#,##)?0(?:\.(0{1,10}))?(%?)$/;
const HASH_IMAGE = /^-?(#+(?:,#+)*)?(?:\.(#+))?(?<=#)(-?)$/;
const TOKENS_THAT_PRINT = ['ZERO', 'HASH', 'QMARK', 'GENERAL', 'TEXT', 'DATETIME', 'DURATION', 'BREAK'];
const OVERFLOW = '######';

export function numberMask(mask: string, locale: string): PrintNumber {
  if (isTimeMask(mask)) return timeMask(mask);
  if (isNumberPicture(mask)) return numberPicture(mask, locale);
  const image = HASH_IMAGE.exec(mask);
  if (image) return hashImageMask(image, locale);
  const [positive = ''] = mask.split(';');
  const plain = PLAIN_NUMBER_MASK.exec(positive);
  if (plain && mask === positive) return quickNumberMask(plain, locale);
  if (plain && mask === `${positive};(${positive})`) return bracketingNegatives(quickNumberMask(plain, locale));
  return generalNumberMask(mask, locale);
}

/** Unlike a spreadsheet's `#`, these always print their decimals and a digit before them. */
function hashImageMask([, whole = '', fraction = '', trailingSign]: RegExpExecArray, locale: string): PrintNumber {
  const decimals = fraction && `.${'0'.repeat(fraction.length)}`;
  const print = numberMask((whole.includes(',') ? '#,##0' : '0') + decimals, locale);
  if (!trailingSign) return print;
  return (value) => {
    const text = print(value);
    return typeof text === 'string' && text.startsWith('-') ? `${text.slice(1)}-` : text;
  };
}

/** The fast path for the accountant's `#,##0.00;(#,##0.00)`. */
function bracketingNegatives(print: PrintNumber): PrintNumber {
  return (value) => {
    const text = print(absolute(value));
    return typeof text === 'string' && isNegative(value) ? `(${text})` : text;
  };
}

export function generalNumberMask(mask: string, locale: string): PrintNumber {
  const types = checkedTokenTypes(mask, EXAMPLES);
  // Outside a fraction, a spreadsheet would print the 5 of `5.00` as it stands, as if it were the value.
  const strayDigits = types.has('DIGIT') && !types.has('SLASH');
  if (strayDigits || !TOKENS_THAT_PRINT.some((type) => types.has(type))) {
    throw new MaskError(`The mask ${quoted(mask)} does not suit a number: ${EXAMPLES}.`);
  }
  if (types.has('DATETIME')) {
    throw new MaskError(`The mask ${quoted(mask)} is for a date, but the value is a number: ${EXAMPLES}.`);
  }
  const printShort = spreadsheetMask(mask, locale);
  let printLong: ((value: Decimal) => string | undefined) | undefined;
  const misfit = new Fault(`The number does not fit the mask ${quoted(mask)}. Choose another mask.`, OVERFLOW);
  return (value) => {
    if (typeof value === 'number' && Math.abs(value) < UNITS_LIMIT) {
      const text = printShort(value);
      return text === OVERFLOW ? misfit : text;
    }
    printLong ??= longNumberMask(mask, locale);
    const text = printLong(value);
    return text === undefined || text === OVERFLOW ? misfit : text;
  };
}

/** The fast path, for `0`, `#,##0.00`, `$#,##0`, `0.0%` and their like. */
function quickNumberMask(
  [mask, currency = '', grouping, zeros = '', percent = '']: RegExpExecArray,
  locale: string,
): PrintNumber {
  const conventions = conventionsOf(locale);
  const places = zeros.length;
  const scale = powerOfTen(places);
  const keptPlaces = percent ? places + 2 : places;
  const unitsPerOne = powerOfTen(keptPlaces);
  let general: PrintNumber | undefined;
  return (value) => {
    if (typeof value !== 'number' || Math.abs(value) * unitsPerOne >= UNITS_LIMIT) {
      general ??= generalNumberMask(mask, locale);
      return general(value);
    }
    const units = Math.round((round(Math.abs(value), keptPlaces) as number) * unitsPerOne);
    const whole = Math.floor(units / scale);
    const sign = value < 0 && units > 0 ? '-' : '';
    const text = sign + currency + (grouping ? conventions.grouped(String(whole)) : whole);
    if (places === 0) return text + percent;
    return text + conventions.decimal + String(units - whole * scale).padStart(places, '0') + percent;
  };
}
