import { decimalText } from '../../values/decimal.ts';
import { digestOf } from '../../values/digest.ts';
import { charactersOf } from '../../values/text.ts';
import { type Decimal, Fault, type Value } from '../../values/value.ts';
import { number, type ScalarEntry, strict, takes, text } from './definition.ts';
import { wholeNumber } from './whole-number.ts';

const LAST_CODE = 0x10ffff;

function codeOf(character: string): number {
  return charactersOf(character).length === 1 ? (character.codePointAt(0) as number) : -1;
}

function characterOf(written: Decimal): Value {
  const code = wholeNumber(written);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  if (code >= 0 && code <= LAST_CODE && !isSurrogate) return String.fromCodePoint(code);
  return new Fault(`No character has the code ${decimalText(written)}. Give CHR a Unicode number, such as 65 for A.`);
}

function startsWith(pattern: RegExp): ScalarEntry['compile'] {
  return strict((whole: string) => pattern.test(whole));
}

export const CHARACTER_FUNCTIONS: readonly ScalarEntry[] = [
  {
    name: 'ASC',
    takes: takes([text()]),
    returns: 'number',
    help: 'The Unicode number of a character; -1 unless the text is just one.',
    example: 'ASC("A")',
    result: '65',
    compile: strict(codeOf),
  },
  {
    name: 'CHR',
    takes: takes([number('code')]),
    returns: 'text',
    help: 'The character with that Unicode number.',
    example: 'CHR(163)',
    result: '£',
    compile: strict(characterOf),
  },
  {
    name: 'IS-LETTER',
    takes: takes([text()]),
    returns: 'logical',
    help: 'Whether the first character is a letter, in any script.',
    example: 'IS-LETTER("4th")',
    result: 'No',
    compile: startsWith(/^\p{L}/u),
  },
  {
    name: 'IS-LOWER',
    takes: takes([text()]),
    returns: 'logical',
    help: 'Whether the first character is a small letter.',
    example: 'IS-LOWER("van Dyke")',
    result: 'Yes',
    compile: startsWith(/^\p{Ll}/u),
  },
  {
    name: 'IS-UPPER',
    takes: takes([text()]),
    returns: 'logical',
    help: 'Whether the first character is a capital.',
    example: 'IS-UPPER("Ørsted")',
    result: 'Yes',
    compile: startsWith(/^\p{Lu}/u),
  },
  {
    name: 'ENCODE',
    takes: takes([text()]),
    returns: 'text',
    help: 'A one-way code for the text: the first 16 hex digits of its SHA-256.',
    example: 'ENCODE("")',
    result: 'e3b0c44298fc1c14',
    compile: strict(digestOf),
  },
];
