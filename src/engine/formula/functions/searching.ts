import { charactersOf, sliceCharacters } from '../../values/text.ts';
import type { Decimal, Value } from '../../values/value.ts';
import type { Evaluate } from '../formula.ts';
import { LONGEST_TEXT, TEXT_TOO_LONG } from '../limits.ts';
import { type Call, number, type ScalarEntry, strict, takes, text } from './definition.ts';
import { wholeNumber } from './whole-number.ts';

/** Gives the form in which the report searches a text. */
export type Fold = (text: string) => string;

/** Folds letter case without moving any character, so that positions hold in the original. */
function foldInPlace(whole: string): string {
  return whole.replace(/[A-Z]+|[^\0-\x7f]/gu, (letters) => {
    const folded = [letters.toUpperCase().toLowerCase(), letters.toLowerCase()];
    return folded.find((form) => form.length === letters.length) ?? letters;
  });
}

/** Where each occurrence of `part` starts, in UTF-16 units. They do not overlap. */
export function* occurrences(fold: Fold, whole: string, part: string): Iterable<number> {
  if (part === '') return;
  const [within, wanted] = [fold(whole), fold(part)];
  for (let at = within.indexOf(wanted); at >= 0; at = within.indexOf(wanted, at + wanted.length)) yield at;
}

/** Hands a function the folding that suits the report. */
export function searching(apply: (fold: Fold, ...values: never[]) => Value): (call: Call) => Evaluate {
  return (call) => {
    const fold: Fold = call.names.caseSensitive ? (same) => same : foldInPlace;
    return strict((...values) => apply(fold, ...values))(call);
  };
}

/** The position, in characters from 1, of an offset in UTF-16 units; 0 for none. */
function positionAt(whole: string, offset = -1): number {
  return offset < 0 ? 0 : charactersOf(whole.slice(0, offset)).length + 1;
}

function index(fold: Fold, whole: string, part: string, from: Decimal = 1): number {
  const skipped = Math.max(0, wholeNumber(from) - 1);
  const rest = sliceCharacters(whole, skipped);
  const [first] = occurrences(fold, rest, part);
  return first === undefined ? 0 : skipped + positionAt(rest, first);
}

function lastIndex(fold: Fold, whole: string, part: string, from: Decimal = whole.length): number {
  const before = wholeNumber(from) - 1;
  if (part === '' || before < 0) return 0;
  return positionAt(whole, fold(whole).lastIndexOf(fold(part), sliceCharacters(whole, 0, before).length));
}

function nthIndex(fold: Fold, whole: string, part: string, n: Decimal): number {
  return positionAt(whole, [...occurrences(fold, whole, part)][wholeNumber(n) - 1]);
}

function flip(fold: Fold, whole: string, pattern: string): string {
  const keepsFirst = pattern.length > 1 && pattern.startsWith('*');
  const keepsSecond = pattern.length > 1 && pattern.endsWith('*');
  const separator = pattern.slice(keepsFirst ? 1 : 0, keepsSecond ? -1 : undefined);
  const [at] = occurrences(fold, whole, separator);
  if (at === undefined) return whole;
  const first = whole.slice(0, at).trim();
  const second = whole.slice(at + separator.length).trim();
  if (keepsFirst !== keepsSecond) return keepsFirst ? first : second;
  return `${second} ${first}`.trim();
}

function replace(fold: Fold, whole: string, old: string, replacement: string): Value {
  let result = '';
  let done = 0;
  for (const at of occurrences(fold, whole, old)) {
    result += whole.slice(done, at) + replacement;
    done = at + old.length;
    if (result.length > LONGEST_TEXT) return TEXT_TOO_LONG;
  }
  return result.length + whole.length - done > LONGEST_TEXT ? TEXT_TOO_LONG : result + whole.slice(done);
}

export const SEARCHING_FUNCTIONS: readonly ScalarEntry[] = [
  {
    name: 'INDEX',
    takes: takes([text(), text('part')], [number('from')]),
    returns: 'number',
    help: 'The position at which a part first occurs, or 0.',
    example: 'INDEX("North Road", "road")',
    result: '7',
    compile: searching(index),
  },
  {
    name: 'REPLACE',
    takes: takes([text(), text('old'), text('new')]),
    returns: 'text',
    help: 'Puts the new text wherever the old one occurs.',
    example: 'REPLACE("North Road", "Road", "Rd")',
    result: 'North Rd',
    compile: searching(replace),
  },
  {
    name: 'R-INDEX',
    takes: takes([text(), text('part')], [number('from')]),
    returns: 'number',
    help: 'The position at which a part last occurs, not later than from, or 0.',
    example: 'R-INDEX("a/b/c", "/")',
    result: '4',
    compile: searching(lastIndex),
  },
  {
    name: 'INDEX-NTH',
    takes: takes([text(), text('part'), number('n')]),
    returns: 'number',
    help: 'The position at which a part occurs for the nth time, or 0.',
    example: 'INDEX-NTH("10.20.30", ".", 2)',
    result: '6',
    compile: searching(nthIndex),
  },
  {
    name: 'SUBSTRING-COUNT',
    takes: takes([text(), text('part')]),
    returns: 'number',
    help: 'How often a part occurs, without overlapping.',
    example: 'SUBSTRING-COUNT("Banana", "an")',
    result: '2',
    compile: searching((fold, whole: string, part: string) => [...occurrences(fold, whole, part)].length),
  },
  {
    name: 'FLIP',
    takes: takes([text(), text('separator')]),
    returns: 'text',
    help: 'Swaps the halves around the separator. A * before or after the separator keeps just that half.',
    example: 'FLIP("Hopper, Grace", ",")',
    result: 'Grace Hopper',
    compile: searching(flip),
  },
];
