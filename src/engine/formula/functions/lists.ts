import { createScanner } from 'jsonc-parser';
import { createOrdering } from '../../values/compare.ts';
import { decimalText } from '../../values/decimal.ts';
import { quoted } from '../../values/text.ts';
import { type Decimal, Fault, type Value } from '../../values/value.ts';
import type { Evaluate } from '../formula.ts';
import { type Call, number, type ScalarEntry, strict, takes, text } from './definition.ts';
import { type Fold, occurrences, searching } from './searching.ts';
import { wholeNumber } from './whole-number.ts';

function entriesOf(fold: Fold, list: string, separator = ','): string[] {
  if (list === '') return [];
  const entries: string[] = [];
  let start = 0;
  for (const at of occurrences(fold, list, separator)) {
    entries.push(list.slice(start, at));
    start = at + separator.length;
  }
  return [...entries, list.slice(start)];
}

function entry(fold: Fold, n: Decimal, list: string, separator?: string): Value {
  const found = entriesOf(fold, list, separator)[wholeNumber(n) - 1];
  return found ?? new Fault(`The list ${quoted(list)} has no entry ${decimalText(n)}. Test NUM-ENTRIES first.`);
}

function compileLookup(call: Call): Evaluate {
  const { key } = createOrdering('text', call.names);
  return searching((fold, item: string, list: string, separator?: string) => {
    return entriesOf(fold, list, separator).map(key).indexOf(key(item)) + 1;
  })(call);
}

function element(json: string, n: Decimal): Value {
  const items = parseArray(json);
  if (!items) return new Fault(`${quoted(json)} is not a JSON array. ELEMENT reads the likes of ["a", "b"].`);
  const index = wholeNumber(n) - 1;
  const item = items[index] ?? null;
  return item === null || typeof item === 'string' ? item : writtenItem(json, index);
}

function parseArray(json: string): unknown[] | undefined {
  try {
    const parsed: unknown = JSON.parse(json);
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** An item of a sound array as it is written, since parsing rounds long numbers. */
function writtenItem(json: string, index: number): string {
  const scanner = createScanner(json, true);
  const borders: number[] = [];
  for (let depth = 0; borders.length < index + 2; ) {
    scanner.scan();
    const offset = scanner.getTokenOffset();
    const sign = json.charAt(offset);
    if ('[{'.includes(sign)) depth++;
    if (depth === 1 && '[,]'.includes(sign)) borders.push(offset);
    if (']}'.includes(sign)) depth--;
  }
  return json.slice((borders[index] as number) + 1, borders[index + 1]).trim();
}

export const LIST_FUNCTIONS: readonly ScalarEntry[] = [
  {
    name: 'ENTRY',
    takes: takes([number('n'), text('list')], [text('separator')]),
    returns: 'text',
    help: 'The nth entry of a list, parted by commas unless a separator is given. An error where there is none.',
    example: 'ENTRY(3, "S,M,L")',
    result: 'L',
    compile: searching(entry),
  },
  {
    name: 'NUM-ENTRIES',
    takes: takes([text('list')], [text('separator')]),
    returns: 'number',
    help: 'How many entries a list has. Empty text has none.',
    example: 'NUM-ENTRIES("S;M;L", ";")',
    result: '3',
    compile: searching((fold, list: string, separator?: string) => entriesOf(fold, list, separator).length),
  },
  {
    name: 'LOOKUP',
    takes: takes([text('item'), text('list')], [text('separator')]),
    returns: 'number',
    help: 'The position of the first entry equal to the item, or 0.',
    example: 'LOOKUP("m", "S,M,L")',
    result: '2',
    compile: compileLookup,
  },
  {
    name: 'ELEMENT',
    takes: takes([text('json'), number('n')]),
    returns: 'text',
    help: 'The nth item of a JSON array, as text; unknown where there is none.',
    example: 'ELEMENT("[10, 20, 30]", 2)',
    result: '20',
    compile: strict(element),
  },
];
