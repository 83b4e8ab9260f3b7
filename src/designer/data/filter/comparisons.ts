import type { ExpressionType } from '../../../engine/formula/expression.ts';

/** A way to compare, as an expression in which `$` is the subject, and `$1` and `$2` or the list `$*` its operands. */
export interface Comparison {
  readonly label: string;
  readonly pattern: string;
  readonly types: readonly ExpressionType[];
}

const ANY: readonly ExpressionType[] = ['text', 'number', 'date', 'logical', 'blob', 'unknown'];

/** A date may hold a time, so each of its comparisons takes in the whole of a day. The first to match is read back. */
export const COMPARISONS = {
  on: { label: 'is on', pattern: '($ >= $1 AND $ < $1 + 1)', types: ['date'] },
  during: { label: 'is between', pattern: '($ >= $1 AND $ < $2 + 1)', types: ['date'] },
  until: { label: 'is on or before', pattern: '$ < $1 + 1', types: ['date'] },
  after: { label: 'is after', pattern: '$ >= $1 + 1', types: ['date'] },
  before: { label: 'is before', pattern: '$ < $1', types: ['date'] },
  since: { label: 'is on or after', pattern: '$ >= $1', types: ['date'] },
  equal: { label: 'is', pattern: '$ = $1', types: ['text', 'number', 'logical'] },
  unequal: { label: 'is not', pattern: '$ <> $1', types: ['text', 'number'] },
  more: { label: 'is more than', pattern: '$ > $1', types: ['number'] },
  least: { label: 'is at least', pattern: '$ >= $1', types: ['number'] },
  less: { label: 'is less than', pattern: '$ < $1', types: ['number'] },
  most: { label: 'is at most', pattern: '$ <= $1', types: ['number'] },
  between: { label: 'is between', pattern: 'IN-RANGE($, $1, $2)', types: ['text', 'number'] },
  among: { label: 'is one of', pattern: 'IN-LIST($, $*) > 0', types: ['text', 'number'] },
  contains: { label: 'contains', pattern: 'INDEX($, $1) > 0', types: ['text'] },
  begins: { label: 'begins with', pattern: '$ BEGINS $1', types: ['text'] },
  matches: { label: 'fits the pattern', pattern: '$ MATCHES $1', types: ['text'] },
  unknown: { label: 'has no value', pattern: '$ IS NULL', types: ANY },
  known: { label: 'has a value', pattern: '$ IS NOT NULL', types: ANY },
} as const satisfies Record<string, Comparison>;

export type ComparisonName = keyof typeof COMPARISONS;

export function comparisonsFor(type: ExpressionType): ComparisonName[] {
  const names = Object.keys(COMPARISONS) as ComparisonName[];
  return names.filter((name) => (COMPARISONS[name] as Comparison).types.includes(type));
}

/** How many operands it takes; a list takes at least one. */
export function operandCount(name: ComparisonName): number {
  return new Set(COMPARISONS[name].pattern.match(/\$[12*]/g)).size;
}
