import { Fault } from '../../values/value.ts';
import type { Expression } from '../expression.ts';
import { FormulaError } from '../formula-error.ts';

/** A mask or name that is written out is checked before the run; one that is computed can fail only in it. */
export function checkWrittenText(operand: Expression | undefined, read: (text: string) => unknown): void {
  if (operand?.kind !== 'literal' || typeof operand.value !== 'string') return;
  const result = read(operand.value);
  if (result instanceof Fault) throw new FormulaError(result.message, operand.span);
}
