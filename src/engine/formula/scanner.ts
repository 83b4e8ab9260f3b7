import type { Span } from '../../model/problem.ts';
import { MOST_DIGITS, parseDecimal } from '../values/decimal.ts';
import { quoted } from '../values/text.ts';
import { FormulaError } from './formula-error.ts';
import type { Literal } from './syntax.ts';
import { isReserved, LITERAL_WORDS, matchAt, NAME_RUN, OPERATOR_WORDS } from './words.ts';

/** The `text` of a symbol is its one standard spelling; that of a name has no brackets. */
export type Token = { readonly span: Span } & (
  | { readonly kind: 'literal'; readonly value: Literal }
  | { readonly kind: 'symbol' | 'name'; readonly text: string }
  | { readonly kind: 'end' }
);

/** Whether a word names something. It tells `Cust-Num` from `a-b`. */
export type Knows = (word: string) => boolean;

export interface Vocabulary {
  readonly isFunction: Knows;
  readonly isTable: Knows;
  readonly isColumn: Knows;
  /** Left out, `isColumn` answers for the name after a colon too. */
  readonly isParameter?: Knows;
}

const BLANKS = /\s*/y;
const NUMERAL = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const SYMBOL = /<>|<=|>=|!=|[-+*/=<>(),.:]/y;
const CLOSERS: Readonly<Record<string, string>> = { '"': '"', "'": "'", '[': ']' };

/** For those who come from other languages. */
const CURES: Readonly<Record<string, string>> = {
  '&': 'Join texts with +, and conditions with AND.',
  '|': 'Join texts with +, and conditions with OR.',
  '%': 'For a remainder write MODULO.',
  '^': 'For a power write EXP(base, power).',
  '!': 'Write NOT, or <> for "is not".',
  ';': 'Put commas between arguments.',
  '“': 'Put text in straight quotes.',
  '‘': 'Put text in straight quotes.',
};

export function scan(text: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  for (let start = skipBlanks(text, 0); start < text.length; ) {
    const before = tokens.at(-1);
    const after = before?.kind === 'symbol' ? before.text : undefined;
    const token = scanWord(text, start, vocabulary, after) ?? scanQuoted(text, start) ?? scanOther(text, start);
    tokens.push(token);
    start = skipBlanks(text, token.span.end);
  }
  tokens.push({ kind: 'end', span: { start: text.length, end: text.length } });
  return tokens;
}

/** Where the text or bracketed name that opens at `start` ends; undefined if none opens there. */
export function endOfQuoted(text: string, start: number): number | undefined {
  const closer = CLOSERS[text.charAt(start)];
  if (closer === undefined) return undefined;
  for (let at = text.indexOf(closer, start + 1); at >= 0; at = text.indexOf(closer, at + 2)) {
    if (text[at + 1] !== closer) return at + 1;
  }
  const what = closer === ']' ? 'name' : 'text';
  throw new FormulaError(`This ${what} is never closed. End it with ${closer}.`, { start, end: text.length });
}

function skipBlanks(text: string, start: number): number {
  return start + (matchAt(BLANKS, text, start)?.length ?? 0);
}

function scanQuoted(text: string, start: number): Token | undefined {
  const end = endOfQuoted(text, start);
  if (end === undefined) return undefined;
  const closer = text.charAt(end - 1);
  const content = text.slice(start + 1, end - 1).replaceAll(closer + closer, closer);
  const span = { start, end };
  return closer === ']' ? { kind: 'name', text: content, span } : { kind: 'literal', value: content, span };
}

function scanWord(text: string, start: number, vocabulary: Vocabulary, after: string | undefined): Token | undefined {
  const run = matchAt(NAME_RUN, text, start);
  if (run === undefined) return undefined;
  const word = longestKnown(run, (candidate) => {
    if (after === ':' && vocabulary.isParameter) return vocabulary.isParameter(candidate);
    const next = text[skipBlanks(text, start + candidate.length)];
    // No minus can follow IS, so a misspelt IS-… stays one name.
    if (isReserved(candidate)) return candidate.toUpperCase() !== 'IS';
    if (next === '(') return vocabulary.isFunction(candidate);
    return next === '.' ? vocabulary.isTable(candidate) : vocabulary.isColumn(candidate);
  });
  const span = { start, end: start + word.length };
  if (after === '.' || after === ':') return { kind: 'name', text: word, span };
  const value = LITERAL_WORDS.get(word.toUpperCase());
  if (value !== undefined) return { kind: 'literal', value, span };
  const operator = OPERATOR_WORDS.get(word.toUpperCase());
  return operator ? { kind: 'symbol', text: operator, span } : { kind: 'name', text: word, span };
}

/** Where no part of the run is known, all of it is the name, so that the error can suggest a likely one. */
function longestKnown(run: string, knows: Knows): string {
  for (let end = run.length; end > 0; end = run.lastIndexOf('-', end - 1)) {
    if (knows(run.slice(0, end))) return run.slice(0, end);
  }
  return run;
}

function scanOther(text: string, start: number): Token {
  const numeral = matchAt(NUMERAL, text, start);
  const written = numeral ?? matchAt(SYMBOL, text, start) ?? String.fromCodePoint(text.codePointAt(start) ?? 0);
  const span = { start, end: start + written.length };
  if (numeral !== undefined) {
    const value = parseDecimal(numeral);
    if (value !== undefined) return { kind: 'literal', value, span };
    throw new FormulaError(`The number ${quoted(numeral)} has more than the limit of ${MOST_DIGITS} digits.`, span);
  }
  if (written === '?') return { kind: 'literal', value: null, span };
  if (matchAt(SYMBOL, text, start)) return { kind: 'symbol', text: written === '!=' ? '<>' : written, span };
  const cure = CURES[written] ?? 'Put text in quotes, and a name with such characters in [brackets].';
  throw new FormulaError(`${quoted(written)} has no meaning in an expression. ${cure}`, span);
}
