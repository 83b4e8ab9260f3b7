import type { Span } from '../../model/problem.ts';
import { compileFormula } from './compile.ts';
import type { Formula, Names, Site } from './formula.ts';
import { FormulaError } from './formula-error.ts';
import { endOfQuoted } from './scanner.ts';
import { matchAt } from './words.ts';

export interface Placeholder {
  readonly formula: Formula;
  readonly mask?: string;
  /** From its `{` to its `}`, in the whole text. */
  readonly span: Span;
}

export type TemplatePart = string | Placeholder;

const PLAIN_TEXT = /[^{}]+/y;
const MASK = /(?:"[^"]*"|[^"}])*/y;

/** Reads a text with `{expression}` and `{expression | mask}` placeholders. `{{` and `}}` are braces. */
export function compileTemplate(text: string, names: Names, site: Site): TemplatePart[] {
  const parts: TemplatePart[] = [];
  let literal = '';
  for (let at = 0; at < text.length; ) {
    const plain = matchAt(PLAIN_TEXT, text, at);
    if (plain !== undefined) {
      literal += plain;
      at += plain.length;
    } else if (text[at + 1] === text[at]) {
      literal += text[at];
      at += 2;
    } else if (text[at] === '{') {
      const placeholder = compilePlaceholder(text, at, names, site);
      parts.push(literal, placeholder);
      literal = '';
      at = placeholder.span.end;
    } else {
      throw new FormulaError('This "}" closes no placeholder. To print a brace, write }}.', { start: at, end: at + 1 });
    }
  }
  return [...parts, literal].filter((part) => part !== '');
}

/** The template that prints just `text`. */
export function escapeTemplate(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}

function compilePlaceholder(text: string, start: number, names: Names, site: Site): Placeholder {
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
  const formula = compileWithin(text, { start: start + 1, end }, names, site);
  return { formula, mask: mask?.trim() || undefined, span: { start, end: closing + 1 } };
}

function compileWithin(text: string, { start, end }: Span, names: Names, site: Site): Formula {
  try {
    return compileFormula(text.slice(start, end), names, site);
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) throw thrown;
    throw new FormulaError(
      thrown.message,
      { start: start + thrown.span.start, end: start + thrown.span.end },
      thrown.flaw,
    );
  }
}
