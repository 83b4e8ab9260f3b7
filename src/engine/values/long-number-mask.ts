import Big from 'big.js';
import { type Token, tokenize } from 'numfmt';
import { toBig, toDouble } from './decimal.ts';
import { type Conventions, conventionsOf } from './locale.ts';
import { spreadsheetMask } from './spreadsheet-mask.ts';
import type { Decimal } from './value.ts';

// numfmt prints 15 digits at most. For longer numbers it gets the mask with a marker in place of each digit:
// it still picks the section and writes signs and literals, and the exact digits then replace the markers.

/** One of the parts of a mask between semicolons. */
interface Section {
  /** The placeholders before the point, and after it. */
  readonly whole: string[];
  readonly fraction: string[];
  grouped: boolean;
  /** The power of ten that percent signs and trailing commas multiply by. */
  shift: number;
}

/** Characters for private use, one for each of the four sections. */
const MARKERS = '\ue000\ue001\ue002\ue003';
const MARKER = /[\ue000-\ue003]/g;
const PLACEHOLDERS = ['ZERO', 'HASH', 'QMARK'];
const APPROXIMATE = ['EXP', 'SLASH', 'GENERAL'];
const PADDING: Readonly<Record<string, string>> = { '0': '0', '?': ' ' };

/** Its result is undefined for a number too large for a mask that approximates, such as `0.00E+00`. */
export function longNumberMask(mask: string, locale: string): (value: Decimal) => string | undefined {
  const conventions = conventionsOf(locale);
  const parts = splitSections(tokenize(mask)).map((tokens, index) =>
    markSection(tokens, MARKERS.charAt(index), conventions.decimal),
  );
  const printMarked = spreadsheetMask(parts.map((part) => part.marked).join(';'), locale);
  return (value) => {
    const near = toDouble(value);
    const text = printMarked(Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, near)));
    const section = parts.find((_, index) => text.includes(MARKERS.charAt(index)))?.section;
    if (!section) return Number.isFinite(near) ? text : undefined;
    const rounded = toBig(value).abs().times(`1e${section.shift}`).round(section.fraction.length, Big.roundHalfUp);
    const digits = digitsFor(section, rounded, conventions);
    const signed = rounded.eq(0) && parts.length === 1 ? text.replace(/^-/, '') : text;
    return signed.replace(MARKER, () => digits.shift() ?? '');
  };
}

function splitSections(tokens: readonly Token[]): Token[][] {
  const sections: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === 'BREAK') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  return sections;
}

function markSection(tokens: readonly Token[], marker: string, point: string): { marked: string; section?: Section } {
  const has = (types: string[]): boolean => tokens.some((token) => types.includes(token.type));
  if (has(APPROXIMATE) || !has(PLACEHOLDERS)) return { marked: tokens.map((token) => token.raw).join('') };
  const section: Section = { whole: [], fraction: [], grouped: false, shift: 0 };
  let side = section.whole;
  let marked = '';
  function place(placeholder: string): void {
    side.push(placeholder);
    marked += `"${marker}"`;
  }
  for (const { type, raw } of tokens) {
    if (PLACEHOLDERS.includes(type)) for (const placeholder of raw) place(placeholder);
    else if (type === 'GROUP') section.grouped = true;
    else if (type === 'SCALE') section.shift -= 3 * raw.length;
    else if (type === 'POINT') {
      if (side.length === 0) place('#');
      side = section.fraction;
      // Beside a real point numfmt would look for digits, find none, and leave out the sign.
      marked += `"${point}"`;
    } else {
      if (type === 'PERCENT') section.shift += 2;
      marked += raw;
    }
  }
  return { marked, section };
}

/** What each placeholder of the section prints, in order. */
function digitsFor({ whole, fraction, grouped }: Section, size: Big, conventions: Conventions): string[] {
  const [wholeDigits = '', fractionDigits = ''] = size.toFixed().replace(/^0/, '').split('.');
  const excess = wholeDigits.length - whole.length;
  const before = whole.map((placeholder, index) => wholeDigits[index + excess] ?? PADDING[placeholder] ?? '');
  if (excess > 0) before[0] = wholeDigits.slice(0, excess + 1);
  const after = fraction.map((placeholder, index) => fractionDigits[index] ?? PADDING[placeholder] ?? '');
  if (!grouped) return [...before, ...after];
  const joined = before.join('').replace(/\d+/, (digits) => conventions.grouped(digits));
  return [...before.map((_, index) => (index === 0 ? joined : '')), ...after];
}
