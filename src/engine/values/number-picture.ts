import { absolute, isNegative, round } from './arithmetic.ts';
import { decimalText } from './decimal.ts';
import { conventionsOf } from './locale.ts';
import { MaskError } from './mask-error.ts';
import { quoted } from './text.ts';
import { type Decimal, Fault } from './value.ts';

const TOKEN = /"[^"]*"|\\.|\[[^\]]*\]|CR|DB|DR|./gsu;
/** What each place prints where the number has no digit for it. */
const FILLERS: ReadonlyMap<string, string> = new Map([
  ['9', '0'],
  ['>', ''],
  ['<', ''],
  ['Z', ' '],
  ['z', ' '],
  ['*', '*'],
]);
const NEGATIVE_MARKS = ['-', '(', ')', 'CR', 'DB', 'DR'];

interface Picture {
  readonly before: readonly string[];
  readonly whole: readonly string[];
  readonly fraction: readonly string[];
  readonly after: readonly string[];
  /** The tokens before and after the digits that stand for the sign. */
  readonly marks: readonly string[];
}

/** Any mask with a 9 outside quotes, but for a spreadsheet's ninths. */
export function isNumberPicture(mask: string): boolean {
  const tokens: readonly string[] = mask.match(TOKEN) ?? [];
  return (tokens.includes('9') || tokens.includes('>')) && !mask.includes('?/');
}

export function numberPicture(mask: string, locale: string): (value: Decimal) => string | Fault {
  const { before, whole, fraction, after, marks } = readPicture(mask);
  const { decimal, group } = conventionsOf(locale);
  const room = whole.filter(isPlace).length;
  const misfit = (cause: string, cure: string): Fault =>
    new Fault(`The mask ${quoted(mask)} has ${cause}. ${cure}`, '#'.repeat(mask.length));
  const tooLong = misfit('too few places for the number', 'Add places before its point.');
  const unsigned = misfit('no place for the sign of a negative number', 'Put a - before it.');

  return (value) => {
    const rounded = round(value, fraction.length);
    const negative = isNegative(rounded);
    const [digits = '', decimals = ''] = decimalText(absolute(rounded)).replace(/^0/, '').split('.');
    if (digits.length > room) return tooLong;
    if (negative && marks.length === 0) return unsigned;
    const side = (tokens: readonly string[]): string =>
      tokens.map((token) => (marks.includes(token) ? signFor(token, negative) : literalOf(token))).join('');
    const tail = fraction.map((place, index) => decimals[index] ?? ('<>'.includes(place) ? '' : '0')).join('');
    return side(before) + wholePart(whole, digits, room, group) + (tail && decimal + tail) + side(after);
  };
}

function readPicture(mask: string): Picture {
  const tokens: readonly string[] = mask.match(TOKEN) ?? [];
  const first = tokens.findIndex(isPlace);
  const start = tokens[first - 1] === '.' && !/\p{L}/u.test(tokens[first - 2] ?? '') ? first - 1 : first;
  const end = tokens.findLastIndex(isPlace) + 1;
  const [before, digits, after] = [tokens.slice(0, start), tokens.slice(start, end), tokens.slice(end)];
  const point = digits.includes('.') ? digits.indexOf('.') : digits.length;
  const fraction = digits.slice(point + 1);
  if (!fraction.every(isPlace) || tokens.some((token) => ['0', '#', ';'].includes(token))) {
    const examples = 'a mask with a 9 is a picture, such as ->>>,>>9.99, with one point and no 0, # or ;';
    throw new MaskError(`The mask ${quoted(mask)} is malformed. Put other text in double quotes; ${examples}`);
  }
  // In `(999) 999-9999` the brackets do not enclose the number, so they are no sign.
  const encloses = before.includes('(') && after.includes(')');
  const marks = [...before, ...after].filter(
    (token) => token === '+' || (NEGATIVE_MARKS.includes(token) && (encloses || !'()'.includes(token))),
  );
  return { before, whole: digits.slice(0, point), fraction, after, marks };
}

function wholePart(tokens: readonly string[], digits: string, room: number, group: string): string {
  let printed = '';
  let next = digits.length - room;
  let filler = '';
  let begun = false;
  for (const token of tokens) {
    if (isPlace(token)) {
      filler = FILLERS.get(token) ?? '';
      begun ||= next >= 0 || token === '9';
      printed += digits[next++] ?? (begun ? '0' : filler);
    } else if (token === ',') {
      printed += begun ? group : filler;
    } else {
      printed += literalOf(token);
    }
  }
  return printed;
}

function isPlace(token: string): boolean {
  return FILLERS.has(token);
}

function signFor(mark: string, negative: boolean): string {
  if (mark === '+') return negative ? '-' : '+';
  return negative ? mark : '';
}

function literalOf(token: string): string {
  if (token.length === 1) return token;
  return token.startsWith('"') ? token.slice(1, -1) : token.replace(/^\\/, '');
}
