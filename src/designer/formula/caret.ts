import type { Span } from '../../model/problem.ts';
import { colour, type Dialect, type Stretch } from './colouring.ts';

export interface OpenCall {
  readonly name: string;
  /** Which argument the caret is in, from 0. */
  readonly argument: number;
}

/** The innermost call around `caret`, in a text that may be unfinished. */
export function callAround(text: string, caret: number, dialect: Dialect): OpenCall | undefined {
  let open: { name: string; argument: number }[] = [];
  let callee = '';
  for (const { hue, start, end } of colour(text.slice(0, caret), dialect)) {
    const written = text.slice(start, end);
    if (hue === 'function') callee = written;
    if (hue === 'brace') open = [];
    if (hue !== 'plain') continue;
    const innermost = open.at(-1);
    if (written === ',' && innermost) innermost.argument++;
    if (written === ')') open.pop();
    if (written === '(') {
      open.push({ name: callee, argument: 0 });
      callee = '';
    }
  }
  return open.findLast(({ name }) => name !== '');
}

/** The name being typed at `caret`, with its table or colon. There is none in prose, quotes, masks and numbers. */
export function nameBeingTyped(text: string, caret: number, dialect: Dialect): Span | undefined {
  const stretches = probe(text, caret, dialect);
  const last = stretches.at(-1);
  if (!last || !isWord(last)) return undefined;
  const before = stretches.at(text[last.start - 1] === '.' ? -3 : -2);
  if (before?.hue === 'number') return undefined;
  const closesBracket = text.slice(last.start, caret).includes('[') && text[caret] === ']';
  return { start: before && isWord(before) ? before.start : last.start, end: closesBracket ? caret + 1 : caret };
}

/** The quoted text that `caret` is inside, with its quotes. */
export function textBeingTyped(text: string, caret: number, dialect: Dialect): Span | undefined {
  const last = probe(text, caret, dialect).at(-1);
  if (last?.hue !== 'text') return undefined;
  const whole = colour(text, dialect).find(({ start }) => start === last.start);
  const isClosed = whole && whole.end > caret && text[whole.end - 1] === text[last.start];
  return { start: last.start, end: isClosed ? whole.end : caret };
}

/** The function, parameter or name at `offset`. A column comes with its table. */
export function wordAt(text: string, offset: number, dialect: Dialect): Stretch | undefined {
  const stretches = colour(text, dialect);
  const index = stretches.findIndex(({ end }) => offset < end);
  const word = stretches[index];
  if (word?.hue === 'function' || word?.hue === 'parameter') return word;
  if (word?.hue !== 'name') return undefined;
  const table = text[word.start - 1] === '.' ? stretches[index - 2] : undefined;
  const column = text[word.end] === '.' ? stretches[index + 2] : undefined;
  return { hue: 'name', start: (table ?? word).start, end: (column ?? word).end };
}

/** A letter typed at the caret shows what kind of place this is. */
function probe(text: string, caret: number, dialect: Dialect): Stretch[] {
  return colour(`${text.slice(0, caret)}x`, dialect);
}

function isWord({ hue }: Stretch): boolean {
  return hue === 'name' || hue === 'keyword' || hue === 'parameter';
}
