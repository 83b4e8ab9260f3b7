import { LITERAL_WORDS, matchAt, NAME_RUN, OPERATOR_WORDS } from '../../engine/formula/words.ts';
import { holdsTemplate, type Path } from '../../model/paths.ts';
import type { Span } from '../../model/problem.ts';

/** A template is prose with expressions in braces. */
export type Dialect = 'expression' | 'template';

export type Hue =
  'prose' | 'mask' | 'brace' | 'name' | 'parameter' | 'function' | 'keyword' | 'number' | 'text' | 'plain';

export interface Stretch extends Span {
  readonly hue: Hue;
}

const PROSE = /(?:[^{]|\{\{)+/y;
const MASK = /\|[^}]*/y;
const BRACKETED = /\[(?:[^\]]|\]\])*\]?/y;
const CALL_OPENING = /\s*\(/y;

/** Quotes and brackets may be left open, as they are while someone types. */
const PATTERNS: readonly (readonly [Hue, RegExp])[] = [
  ['text', /"(?:[^"]|"")*"?|'(?:[^']|'')*'?/y],
  ['name', BRACKETED],
  ['parameter', new RegExp(`:(?:${BRACKETED.source}|${NAME_RUN.source})`, 'uy')],
  ['number', /\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy],
  ['keyword', /\?/y],
];

export function dialectAt(path: Path): Dialect {
  return holdsTemplate(path) ? 'template' : 'expression';
}

/** Cuts any text, however broken, into stretches that cover all of it. The engine's parser stops at the first fault. */
export function colour(text: string, dialect: Dialect): Stretch[] {
  const stretches: Stretch[] = [];
  let inProse = dialect === 'template';
  for (let start = 0; start < text.length; ) {
    const [hue, written]: [Hue, string] = inProse ? readProse(text, start) : readCode(text, start, dialect);
    if (hue === 'brace') inProse = !inProse;
    stretches.push({ hue, start, end: start + written.length });
    start += written.length;
  }
  return stretches;
}

function readProse(text: string, start: number): [Hue, string] {
  const prose = matchAt(PROSE, text, start);
  return prose === undefined ? ['brace', '{'] : ['prose', prose];
}

function readCode(text: string, start: number, dialect: Dialect): [Hue, string] {
  if (dialect === 'template') {
    if (text[start] === '}') return ['brace', '}'];
    const mask = matchAt(MASK, text, start);
    if (mask) return ['mask', mask];
  }
  for (const [hue, pattern] of PATTERNS) {
    const written = matchAt(pattern, text, start);
    if (written) return [hue, written];
  }
  const word = matchAt(NAME_RUN, text, start);
  if (!word) return ['plain', String.fromCodePoint(text.codePointAt(start) ?? 0)];
  if (OPERATOR_WORDS.has(word.toUpperCase()) || LITERAL_WORDS.has(word.toUpperCase())) return ['keyword', word];
  return [matchAt(CALL_OPENING, text, start + word.length) ? 'function' : 'name', word];
}
