import { FormulaError } from '../../engine/formula/formula-error.ts';
import { findFunction } from '../../engine/formula/functions/table.ts';
import { parse } from '../../engine/formula/parse.ts';
import type { Vocabulary } from '../../engine/formula/scanner.ts';
import type { Syntax } from '../../engine/formula/syntax.ts';

export type CallSyntax = Extract<Syntax, { kind: 'call' }>;

/** Operands are carried over as they are written, so it does no harm to take `a-b` for one name. */
const ANY_NAMES: Vocabulary = {
  isFunction: (word) => findFunction(word) !== undefined,
  isColumn: () => true,
  // In `a-1.5` the dot is no table's.
  isTable: (word) => !/-\d+$/.test(word),
};

export function syntaxOf(expression: string): Syntax | undefined {
  try {
    return parse(expression, ANY_NAMES);
  } catch (thrown) {
    if (thrown instanceof FormulaError) return undefined;
    throw thrown;
  }
}

export function calleeOf({ name }: CallSyntax): string {
  return findFunction(name.text)?.name ?? name.text.toUpperCase().replaceAll('_', '-');
}

export function operandsOf(syntax: Syntax | undefined, callee: string): readonly Syntax[] | undefined {
  return syntax?.kind === 'call' && calleeOf(syntax) === callee ? syntax.operands : undefined;
}

export function callsIn(syntax: Syntax | undefined): CallSyntax[] {
  if (syntax?.kind === 'call') return [syntax, ...syntax.operands.flatMap(callsIn)];
  if (syntax?.kind === 'prefix') return callsIn(syntax.operand);
  if (syntax?.kind === 'chain') return [syntax.first, ...syntax.steps.map(({ operand }) => operand)].flatMap(callsIn);
  return [];
}

/** Equal for expressions that differ only in spacing and in how they spell their functions. */
export function shapeOf(syntax: Syntax | undefined): string {
  return JSON.stringify(syntax, (key, value) => {
    if (key === 'span') return undefined;
    if (typeof value === 'bigint') return String(value);
    return value?.kind === 'call' ? [calleeOf(value), value.operands] : value;
  });
}
