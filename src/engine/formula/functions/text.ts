import { charactersOf, sliceCharacters } from '../../values/text.ts';
import { type Decimal, Fault, type Value } from '../../values/value.ts';
import { joinTexts, LONGEST_TEXT, TEXT_TOO_LONG } from '../limits.ts';
import { number, type ScalarEntry, strict, takes, text } from './definition.ts';
import { wholeNumber } from './whole-number.ts';

const BEFORE_THE_TEXT = new Fault('Positions in a text count from 1. Give a start of 1 or more.');
const WHITE_SPACE = ' \t\r\n';

function countFrom(value: Decimal): number {
  return Math.max(0, wholeNumber(value));
}

function substring(whole: string, from: Decimal, length?: Decimal): Value {
  const start = wholeNumber(from) - 1;
  if (start < 0) return BEFORE_THE_TEXT;
  return sliceCharacters(whole, start, length === undefined ? undefined : start + countFrom(length));
}

function replaceIndexed(whole: string, from: Decimal, length: Decimal, replacement: string): Value {
  const start = wholeNumber(from) - 1;
  if (start < 0) return BEFORE_THE_TEXT;
  return joinTexts(sliceCharacters(whole, 0, start) + replacement, sliceCharacters(whole, start + countFrom(length)));
}

function right(whole: string, length: Decimal): string {
  const count = countFrom(length);
  return count === 0 ? '' : sliceCharacters(whole, -count);
}

function trimStart(whole: string, unwanted = WHITE_SPACE): string {
  const characters = charactersOf(whole);
  let start = 0;
  while (start < characters.length && unwanted.includes(characters[start] as string)) start++;
  return sliceCharacters(whole, start);
}

function trimEnd(whole: string, unwanted = WHITE_SPACE): string {
  const characters = charactersOf(whole);
  let end = characters.length;
  while (end > 0 && unwanted.includes(characters[end - 1] as string)) end--;
  return sliceCharacters(whole, 0, end);
}

function fill(part: string, times: Decimal): Value {
  if (part === '') return '';
  const count = countFrom(times);
  return part.length * count > LONGEST_TEXT ? TEXT_TOO_LONG : part.repeat(count);
}

function initialCaps(whole: string, separators = ' -'): string {
  let result = '';
  let startsWord = true;
  for (const character of whole.toLowerCase()) {
    result += startsWord ? character.toUpperCase() : character;
    startsWord = separators.includes(character);
  }
  return result;
}

export const TEXT_FUNCTIONS: readonly ScalarEntry[] = [
  {
    name: 'CAPS',
    aliases: ['UPPER'],
    takes: takes([text()]),
    returns: 'text',
    help: 'The text in capitals.',
    example: 'CAPS("Málaga")',
    result: 'MÁLAGA',
    compile: strict((whole: string) => whole.toUpperCase()),
  },
  {
    name: 'LC',
    aliases: ['LOWER'],
    takes: takes([text()]),
    returns: 'text',
    help: 'The text in small letters.',
    example: 'LC("Málaga")',
    result: 'málaga',
    compile: strict((whole: string) => whole.toLowerCase()),
  },
  {
    name: 'INITIAL-CAPS',
    takes: takes([text()], [text('separators')]),
    returns: 'text',
    help: 'Starts each word with a capital and lowers the rest. Words part at spaces and hyphens.',
    example: 'INITIAL-CAPS("jean-luc MARTIN")',
    result: 'Jean-Luc Martin',
    compile: strict(initialCaps),
  },
  {
    name: 'LENGTH',
    takes: takes([text()]),
    returns: 'number',
    help: 'How many characters the text has.',
    example: 'LENGTH("Lisbon")',
    result: '6',
    compile: strict((whole: string) => charactersOf(whole).length),
  },
  {
    name: 'SUBSTRING',
    takes: takes([text(), number('from')], [number('length')]),
    returns: 'text',
    help: 'The part that starts at a position, counted from 1.',
    example: 'SUBSTRING("INV-2025-07", 5, 4)',
    result: '2025',
    compile: strict(substring),
  },
  {
    name: 'LEFT',
    takes: takes([text(), number('length')]),
    returns: 'text',
    help: 'The first characters.',
    example: 'LEFT("Lisbon", 3)',
    result: 'Lis',
    compile: strict((whole: string, length: Decimal) => sliceCharacters(whole, 0, countFrom(length))),
  },
  {
    name: 'RIGHT',
    takes: takes([text(), number('length')]),
    returns: 'text',
    help: 'The last characters.',
    example: 'RIGHT("Lisbon", 3)',
    result: 'bon',
    compile: strict(right),
  },
  {
    name: 'TRIM',
    takes: takes([text()], [text('characters')]),
    returns: 'text',
    help: 'Cuts white space, or the given characters, from both ends.',
    example: 'TRIM("**Sale**", "*")',
    result: 'Sale',
    compile: strict((whole: string, unwanted?: string) => trimEnd(trimStart(whole, unwanted), unwanted)),
  },
  {
    name: 'LEFT-TRIM',
    takes: takes([text()], [text('characters')]),
    returns: 'text',
    help: 'Cuts white space, or the given characters, from the start.',
    example: 'LEFT-TRIM("00420", "0")',
    result: '420',
    compile: strict(trimStart),
  },
  {
    name: 'RIGHT-TRIM',
    takes: takes([text()], [text('characters')]),
    returns: 'text',
    help: 'Cuts white space, or the given characters, from the end.',
    example: 'RIGHT-TRIM("00420", "0")',
    result: '0042',
    compile: strict(trimEnd),
  },
  {
    name: 'FILL',
    takes: takes([text(), number('n')]),
    returns: 'text',
    help: 'The text repeated n times.',
    example: 'FILL("*", 4)',
    result: '****',
    compile: strict(fill),
  },
  {
    name: 'SPACE',
    takes: takes([number('n')]),
    returns: 'text',
    help: 'That many spaces.',
    example: '"a" + SPACE(1) + "b"',
    result: 'a b',
    compile: strict((times: Decimal) => fill(' ', times)),
  },
  {
    name: 'EXACT',
    takes: takes([text('a'), text('b')]),
    returns: 'logical',
    help: 'Whether two texts are the same, also in letter case and trailing blanks.',
    example: 'EXACT("Oslo", "OSLO")',
    result: 'No',
    compile: strict((a: string, b: string) => a === b),
  },
  {
    name: 'REPLACE-INDEXED',
    takes: takes([text(), number('from'), number('length'), text('new')]),
    returns: 'text',
    help: 'Puts the new text in the place of that many characters.',
    example: 'REPLACE-INDEXED("5550100", 1, 3, "***")',
    result: '***0100',
    compile: strict(replaceIndexed),
  },
];
