import { likelyName, sameName, suggestName } from '../../model/names.ts';
import type { ValueType } from '../../model/value-type.ts';
import { quoted } from '../values/text.ts';
import { checkCall, checkCount } from './check-call.ts';
import { findColumn } from './columns.ts';
import type { Expression, ExpressionType, Step } from './expression.ts';
import type { Names, Scope, Site } from './formula.ts';
import { FormulaError } from './formula-error.ts';
import type { TotalFunction } from './functions/definition.ts';
import { FUNCTION_NAMES, findFunction } from './functions/table.ts';
import { findOverload, overloadsOf } from './operators.ts';
import type { Literal, Operator, Syntax, SyntaxStep } from './syntax.ts';
import { CONDITION, conversionCure, fits, typeInWords } from './types.ts';

type SyntaxOf<Kind extends Syntax['kind']> = Extract<Syntax, { kind: Kind }>;

interface Setting {
  readonly text: string;
  readonly names: Names;
  readonly site: Site;
  /** The total whose argument this is. */
  readonly inside?: TotalFunction;
}

/** Looks up every name and checks every type. */
export function resolve(syntax: Syntax, setting: Setting): Expression {
  const { span } = syntax;
  switch (syntax.kind) {
    case 'literal':
      return { kind: 'literal', value: syntax.value, type: literalType(syntax.value), span };
    case 'name': {
      const column = findColumn(syntax.table, syntax.name, setting.names);
      return { kind: 'column', column, type: column.type(), span };
    }
    case 'parameter':
      throw new FormulaError(`There is no parameter ${quoted(syntax.name.text)}. A column takes no colon.`, span);
    case 'prefix':
      return resolvePrefix(syntax, setting);
    case 'chain':
      return resolveChain(syntax, setting);
    case 'call':
      return resolveCall(syntax, setting);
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
    const step = resolveStep(written, type, chain.span.start, setting);
    steps.push(step);
    type = step.type;
  }
  return { kind: 'chain', first, steps, type, span: chain.span };
}

function resolveStep(step: SyntaxStep, leftType: ExpressionType, chainStart: number, setting: Setting): Step {
  if (!step.operand) return { operator: step.operator, leftType, type: 'logical' };
  const { operator, span } = step;
  const operand = resolve(step.operand, setting);
  if (operator === '<>' && step.operand.kind === 'literal' && step.operand.value === null) {
    return { operator: 'IS NOT NULL', leftType, type: 'logical' };
  }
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

function resolveCall(call: SyntaxOf<'call'>, setting: Setting): Expression {
  const { name, span } = call;
  const definition = findFunction(name.text);
  if (!definition) {
    const likely = likelyName(name.text.replaceAll('_', '-'), FUNCTION_NAMES);
    const cure = likely ? `Did you mean "${likely}"?` : 'Look its name up in the list of functions.';
    throw new FormulaError(`There is no function ${quoted(name.text)}. ${cure}`, name.span);
  }
  checkCount(definition, call.operands.length, span);
  if (definition.kind === 'total') return resolveTotal(definition, call, setting);
  if (definition.readsPage && !setting.site.onPage) {
    const where = setting.inside ? `inside ${setting.inside.name}` : 'before the pages are laid out';
    throw new FormulaError(`${quoted(name.text)} is not known ${where}. Use it by itself in a band.`, span);
  }
  const operands = call.operands.map((operand) => resolve(operand, setting));
  return { kind: 'call', name: definition.name, operands, type: checkCall(definition, operands, setting.text), span };
}

function resolveTotal(definition: TotalFunction, call: SyntaxOf<'call'>, setting: Setting): Expression {
  const { name, span } = call;
  const { site, inside } = setting;
  if (site.scope === undefined) {
    const where = inside ? `inside ${inside.name}` : 'here';
    throw new FormulaError(
      `The total ${quoted(name.text)} cannot be taken ${where}. Use it by itself in a band.`,
      span,
    );
  }
  const [written, scopeName] = call.operands;
  const scope = scopeName ? findScope(scopeName, setting.names) : site.scope;
  if (scope === 'page' && !site.onPage) {
    throw new FormulaError('There is no "page" before the pages are laid out. Total over the report or a group.', span);
  }
  // What COUNT() counts is a value that every record has.
  const argument = resolve(written ?? { kind: 'literal', value: true, span }, {
    ...setting,
    site: { onPage: false },
    inside: definition,
  });
  return {
    kind: 'total',
    name: definition.name,
    argument,
    scope,
    type: checkCall(definition, [argument], setting.text),
    span,
  };
}

function findScope(syntax: Syntax, { groups }: Names): Scope {
  const known = ['report', 'page', ...groups];
  if (syntax.kind !== 'literal' || typeof syntax.value !== 'string') {
    const choices = known.map(quoted).join(', ');
    throw new FormulaError(`A total's scope is a name in quotes. Write one of ${choices}.`, syntax.span);
  }
  const name = syntax.value;
  if (sameName(name, 'report')) return 'report';
  if (sameName(name, 'page')) return 'page';
  const level = groups.findIndex((group) => sameName(group, name));
  if (level >= 0) return level;
  throw new FormulaError(`There is no group ${quoted(name)}. ${suggestName(name, known)}`, syntax.span);
}
