import type { Span } from '../../model/problem.ts';
import type { SpanStyle, TextSpan } from '../values/styled-text.ts';
import { FormulaError } from './formula-error.ts';
import { type Markup, unescapeMarkup } from './markup.ts';
import { endOfQuoted } from './scanner.ts';
import { matchAt } from './words.ts';

export interface WrittenPlaceholder {
  readonly source: string;
  readonly mask?: string;
  readonly style: SpanStyle;
  /** From its `{` to its `}`, in the whole text. */
  readonly span: Span;
}

const PLAIN_TEXT = /[^{}][^{}<]*/y;
const TAG_START = /<[a-z/]/iy;
const MASK = /(?:"[^"]*"|[^"}])*/y;

/**
 * Reads a text with `{expression}` and `{expression | mask}` placeholders. `{{` and `}}` are braces. Tags are read
 * here, before there is any value, so a value can never be taken for one.
 */
export function readTemplate(text: string, markup?: Markup): (TextSpan | WrittenPlaceholder)[] {
  const parts: (TextSpan | WrittenPlaceholder)[] = [];
  let literal = '';
  const endLiteral = (): void => {
    if (literal !== '') parts.push({ text: markup ? unescapeMarkup(literal) : literal, style: markup?.style ?? {} });
    literal = '';
  };
  for (let at = 0; at < text.length; ) {
    const plain = matchAt(PLAIN_TEXT, text, at);
    if (markup && matchAt(TAG_START, text, at)) {
      endLiteral();
      at = markup.readTag(text, at);
    } else if (plain !== undefined) {
      literal += plain;
      at += plain.length;
    } else if (text[at + 1] === text[at]) {
      literal += text[at];
      at += 2;
    } else if (text[at] === '{') {
      endLiteral();
      const placeholder = readPlaceholder(text, at, markup?.style ?? {});
      parts.push(placeholder);
      at = placeholder.span.end;
    } else {
      throw new FormulaError('This "}" closes no placeholder. To print a brace, write }}.', { start: at, end: at + 1 });
    }
  }
  endLiteral();
  markup?.checkAllClosed();
  return parts;
}

/** Works on a placeholder's expression, and places its mistakes in the whole text. */
export function inPlaceholder<Result>({ source, span }: WrittenPlaceholder, work: (source: string) => Result): Result {
  try {
    return work(source);
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) throw thrown;
    const offset = span.start + 1;
    const shifted = { start: offset + thrown.span.start, end: offset + thrown.span.end };
    throw new FormulaError(thrown.message, shifted, thrown.flaw);
  }
}

function readPlaceholder(text: string, start: number, style: SpanStyle): WrittenPlaceholder {
  let end = start + 1;
  while (end < text.length && text[end] !== '|' && text[end] !== '}') end = endOfQuoted(text, end) ?? end + 1;
  if (text.startsWith('||', end)) {
    const message = '"||" has no meaning in an expression. Join texts with +, and conditions with OR.';
    throw new FormulaError(message, { start: end, end: end + 2 });
  }
  const mask = text[end] === '|' ? matchAt(MASK, text, end + 1) : undefined;
  const closing = mask === undefined ? end : end + 1 + mask.length;
  if (text[closing] !== '}') {
    throw new FormulaError('This "{" is never closed. Add its "}", or write {{ to print a brace.', {
      start,
      end: start + 1,
    });
  }
  const source = text.slice(start + 1, end);
  return { source, mask: mask?.trim() || undefined, style, span: { start, end: closing + 1 } };
}
