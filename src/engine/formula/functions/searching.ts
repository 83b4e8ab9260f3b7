import { charactersOf, sliceCharacters } from '../../values/text.ts';
import type { Decimal, Value } from '../../values/value.ts';
import type { Evaluate } from '../formula.ts';
import { LONGEST_TEXT, TEXT_TOO_LONG } from '../limits.ts';
import { type Call, number, type ScalarEntry, strict, takes, text } from './definition.ts';
import { wholeNumber } from './whole-number.ts';

/** Where each occurrence of `part` starts, in UTF-16 units. They do not overlap. */
type Search = (whole: string, part: string) => Iterable<number>;

/** Folds letter case without moving any character, so that positions hold in the original. */
function foldInPlace(whole: string): string {
  return whole.replace(/[A-Z]+|[^\0-\x7f]/gu, (letters) => {
    const folded = [letters.toUpperCase().toLowerCase(), letters.toLowerCase()];
    return folded.find((form) => form.length === letters.length) ?? letters;
  });
}

function* occurrences(whole: string, part: string): Iterable<number> {
  if (part === '') return;
  for (let at = whole.indexOf(part); at >= 0; at = whole.indexOf(part, at + part.length)) yield at;
}

/** Hands a function the search that suits the report. */
function searching(apply: (search: Search, ...values: never[]) => Value): (call: Call) => Evaluate {
  const anyCase: Search = (whole, part) => occurrences(foldInPlace(whole), foldInPlace(part));
  return (call) => strict((...values) => apply(call.names.caseSensitive ? occurrences : anyCase, ...values))(call);
}

function index(search: Search, whole: string, part: string, from: Decimal = 1): number {
  const skipped = Math.max(0, wholeNumber(from) - 1);
  const rest = sliceCharacters(whole, skipped);
  const [first] = search(rest, part);
  return first === undefined ? 0 : skipped + charactersOf(rest.slice(0, first)).length + 1;
}

function replace(search: Search, whole: string, old: string, replacement: string): Value {
  let result = '';
  let done = 0;
  for (const at of search(whole, old)) {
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
];
