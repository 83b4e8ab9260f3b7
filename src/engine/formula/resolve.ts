import type { ValueType } from '../../model/value-type.ts';
import { quoted } from '../values/text.ts';
import type { Expression, ExpressionType, Step } from './expression.ts';
import { FormulaError } from './formula-error.ts';
import { checkDepth } from './limits.ts';
import { findOverload, overloadsOf } from './operators.ts';
import { resolveCall } from './resolve-call.ts';
import { refuseSeveral, resolveName, resolveParameter } from './resolve-name.ts';
import type { Setting } from './setting.ts';
import type { Literal, Operator, Syntax, SyntaxOf, SyntaxStep } from './syntax.ts';
import { CONDITION, conversionCure, fits, typeInWords } from './types.ts';

/** Looks up every name and checks every type. */
export function resolve(syntax: Syntax, outer: Setting): Expression {
  const { span } = syntax;
  const setting = { ...outer, depth: outer.depth + 1 };
  checkDepth(setting.depth, span);
  switch (syntax.kind) {
    case 'literal':
      return { kind: 'literal', value: syntax.value, type: literalType(syntax.value), span };
    case 'name':
      return resolveName(syntax, setting);
    case 'parameter':
      return resolveParameter(syntax, setting);
    case 'prefix':
      return resolvePrefix(syntax, setting);
    case 'chain':
      return resolveChain(syntax, setting);
    case 'call':
      return resolveCall(syntax, setting, resolve);
  }
}

function literalType(value: Literal): ExpressionType {
  if (value === null) return 'unknown';
  if (typeof value === 'string') return 'text';
  return typeof value === 'boolean' ? 'logical' : 'number';
}

function resolvePrefix({ operator, operand: written, span }: SyntaxOf<'prefix'>, setting: Setting): Expression {
  const operand = resolve(written, setting);
  const type = operator === 'NOT' ? 'logical' : 'number';
  const wanted: readonly ValueType[] = operator === 'NOT' ? CONDITION : ['number'];
  if (fits(operand.type, wanted)) return { kind: 'prefix', operator, operand, type, span };
  const source = quoted(setting.text.slice(operand.span.start, operand.span.end));
  const cure = conversionCure(operand.type, type) ?? `Give it ${typeInWords(type)}.`;
  throw new FormulaError(
    `"${operator}" does not work on ${source}, which is ${typeInWords(operand.type)}. ${cure}`,
    span,
  );
}

function resolveChain(chain: SyntaxOf<'chain'>, setting: Setting): Expression {
  const first = resolve(chain.first, setting);
  const steps: Step[] = [];
  let type = first.type;
  for (const written of chain.steps) {
    if (steps.length === 0 && weighsValues(written)) refuseSeveral(first);
    const step = resolveStep(written, type, chain.span.start, setting);
    steps.push(step);
    type = step.type;
  }
  return { kind: 'chain', first, steps, type, span: chain.span };
}

/** Joining texts and testing for a value at all do not. */
function weighsValues({ operator, operand }: SyntaxStep): boolean {
  const testsForUnknown = !operand || (operand.kind === 'literal' && operand.value === null);
  return !testsForUnknown && !['+', 'AND', 'OR'].includes(operator);
}

function resolveStep(step: SyntaxStep, leftType: ExpressionType, chainStart: number, setting: Setting): Step {
  if (!step.operand) return { operator: step.operator, leftType, type: 'logical' };
  const { operator, span } = step;
  const operand = resolve(step.operand, setting);
  if (operator === '<>' && step.operand.kind === 'literal' && step.operand.value === null) {
    return { operator: 'IS NOT NULL', leftType, type: 'logical' };
  }
  if (weighsValues(step)) refuseSeveral(operand);
  const overload = findOverload(operator, leftType, operand.type);
  if (overload) return { operator, operand, leftType, type: overload.returns };
  const left = `${quoted(setting.text.slice(chainStart, span.start).trim())}, which is ${typeInWords(leftType)}`;
  const right = `${quoted(setting.text.slice(operand.span.start, operand.span.end))}, which is ${typeInWords(operand.type)}`;
  const cure = operatorCure(operator, leftType, operand.type);
  throw new FormulaError(`"${operator}" does not work on ${left}, and ${right}. ${cure}`, span);
}

/** The conversions of one side that would make the operator work. */
function operatorCure(operator: Operator, left: ExpressionType, right: ExpressionType): string {
  const overloads = overloadsOf(operator);
  const cures = overloads.flatMap((overload) => {
    if (overload.left === left) return conversionCure(right, overload.right) ?? [];
    return overload.right === right ? (conversionCure(left, overload.left) ?? []) : [];
  });
  if (cures.length > 0) return [...new Set(cures)].slice(0, 2).join(' ');
  const pairs = overloads.slice(0, 3).map((overload) => `${overload.left} ${operator} ${overload.right}`);
  return `Write it as ${pairs.join(', or ')}.`;
}
