import { syntaxOf } from '../../formula/syntax-reading.ts';
import { COMPARISONS, type ComparisonName } from './comparisons.ts';

/** One row of the builder. Subject and operands are expressions. */
export interface Condition {
  readonly kind: 'condition';
  readonly subject: string;
  readonly comparison: ComparisonName;
  readonly operands: readonly string[];
}

export type Match = 'all' | 'any' | 'none' | 'not all';

export interface Junction {
  readonly kind: 'junction';
  readonly match: Match;
  readonly terms: readonly Term[];
}

/** `typed` is whatever the builder has no row for. */
export type Term = Condition | Junction | { readonly kind: 'typed'; readonly text: string };

export function writeFilter({ match, terms }: Junction): string {
  const written = terms.map(writeTerm).filter((text) => text !== '');
  const joined = written.join(match === 'all' || match === 'not all' ? ' AND ' : ' OR ');
  return joined !== '' && (match === 'none' || match === 'not all') ? `NOT (${joined})` : joined;
}

function writeTerm(term: Term): string {
  if (term.kind === 'condition') return writeCondition(term);
  const text = term.kind === 'typed' ? term.text : writeFilter(term);
  const syntax = syntaxOf(text);
  const joinsTerms = syntax?.kind === 'chain' && syntax.steps.some(({ operator }) => /^(AND|OR)$/.test(operator));
  return joinsTerms ? `(${text})` : text;
}

function writeCondition({ subject, comparison, operands }: Condition): string {
  return COMPARISONS[comparison].pattern.replace(/\$([12*]?)/g, (_, which: string) => {
    if (which === '*') return operands.join(', ');
    return enclosed((which === '' ? subject : operands[Number(which) - 1]) ?? '?');
  });
}

/** In parentheses where an operator beside it would otherwise bind to a part of it. */
function enclosed(text: string): string {
  const syntax = syntaxOf(text);
  return syntax?.kind === 'chain' || (syntax?.kind === 'prefix' && syntax.operator === 'NOT') ? `(${text})` : text;
}
