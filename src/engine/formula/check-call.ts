import type { Span } from '../../model/problem.ts';
import { quoted } from '../values/text.ts';
import type { Expression, ExpressionType } from './expression.ts';
import { FormulaError } from './formula-error.ts';
import type { Callable, Parameter } from './functions/definition.ts';
import { conversionCure, fits, typeInWords } from './types.ts';

export function checkCount(definition: Callable, count: number, span: Span): void {
  if (definition.parametersFor(count)) return;
  const given = count === 1 ? '1 argument' : `${count} arguments`;
  throw new FormulaError(`"${definition.name}" does not take ${given}. Write ${definition.signature}.`, span);
}

/** The type of the call's result. The number of operands is already checked. */
export function checkCall(definition: Callable, operands: readonly Expression[], text: string): ExpressionType {
  const parameters = definition.parametersFor(operands.length) as readonly Parameter[];
  const bound = new Map<string, ExpressionType>();
  operands.forEach(({ type, span }, index) => {
    const { name, types, family } = parameters[index] as Parameter;
    if (type === 'unknown') return;
    const settled = family && bound.get(family);
    if (settled ? settled === type : fits(type, types)) {
      if (family) bound.set(family, type);
      return;
    }
    const wanted = settled ? [settled] : types;
    const need = `${wanted.map(typeInWords).join(' or ')} for "${name}"${settled ? ', like the one before' : ''}`;
    const found = `${quoted(text.slice(span.start, span.end))} is ${typeInWords(type)}`;
    const cure = wanted.map((to) => conversionCure(type, to)).find(Boolean) ?? `Write ${definition.signature}.`;
    throw new FormulaError(`"${definition.name}" needs ${need}, but ${found}. ${cure}`, span);
  });
  const { returns } = definition;
  return typeof returns === 'string' ? returns : (bound.get(returns.family) ?? 'unknown');
}
