import type { Operator } from './syntax.ts';

/** Words joined by hyphens. Their number is bounded so that reading `a-a-a-…` takes linear time. */
export const NAME_RUN = /[\p{L}_][\p{L}\p{M}\p{N}_]*(?:-[\p{L}\p{M}\p{N}_]+){0,15}/uy;

export const OPERATOR_WORDS: ReadonlyMap<string, Operator | 'NOT' | 'IS'> = new Map([
  ...(['AND', 'OR', 'NOT', 'IS', 'MODULO', 'BEGINS', 'MATCHES'] as const).map((word) => [word, word] as const),
  ['EQ', '='],
  ['NE', '<>'],
  ['LT', '<'],
  ['LE', '<='],
  ['GT', '>'],
  ['GE', '>='],
]);

export const LITERAL_WORDS: ReadonlyMap<string, boolean | null> = new Map([
  ['TRUE', true],
  ['YES', true],
  ['FALSE', false],
  ['NO', false],
  ['NULL', null],
]);

export function isReserved(word: string): boolean {
  return OPERATOR_WORDS.has(word.toUpperCase()) || LITERAL_WORDS.has(word.toUpperCase());
}

/** What a sticky pattern matches at that very place. */
export function matchAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0];
}
