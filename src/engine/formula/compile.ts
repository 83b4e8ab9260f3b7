import { negate } from '../values/arithmetic.ts';
import { type Decimal, Fault, type Value } from '../values/value.ts';
import { vocabularyOf } from './columns.ts';
import { type Expression, type ExpressionOf, type Step, signatureOf } from './expression.ts';
import type { Cursor, Evaluate, Formula, Names, Site, SourceColumn, Total } from './formula.ts';
import type { ScalarFunction, TotalFunction } from './functions/definition.ts';
import { findFunction } from './functions/table.ts';
import { decides, findOverload, type Overload } from './operators.ts';
import { parse } from './parse.ts';
import { resolve } from './resolve.ts';
import type { Prefix } from './syntax.ts';

/** What a formula turns out to use, gathered while its closures are made. */
interface Uses {
  readonly names: Names;
  readonly reads: Set<SourceColumn>;
  readonly totals: Total[];
  readsPage: boolean;
  readsPosition: boolean;
}

type ApplyStep = (left: Value, at: Cursor) => Value;

const PREFIXES: Record<Prefix, (value: Value) => Value> = {
  '+': (value) => value,
  '-': (value) => negate(value as Decimal),
  NOT: (value) => !value,
};

/** Throws a `FormulaError` for the first mistake in `text`. */
export function compileFormula(text: string, names: Names, site: Site): Formula {
  const expression = resolve(parse(text, vocabularyOf(names)), { text, names, site });
  const formula = compileExpression(expression, names);
  // A column by itself is no calculation, so its cells keep the stored text that they print as.
  return formula.column ? { ...formula, evaluate: cellOf(formula.column) } : formula;
}

export function compileExpression(expression: Expression, names: Names): Formula {
  const uses: Uses = { names, reads: new Set(), totals: [], readsPage: false, readsPosition: false };
  const evaluate = compile(expression, uses);
  const { reads, totals, readsPage, readsPosition } = uses;
  const column = expression.kind === 'column' ? expression.column : undefined;
  return {
    type: expression.type,
    evaluate,
    reads,
    column,
    entry: column?.entry,
    totals,
    readsPage,
    readsPosition,
    expression,
  };
}

function compile(expression: Expression, uses: Uses): Evaluate {
  switch (expression.kind) {
    case 'literal': {
      const { value } = expression;
      return () => value;
    }
    case 'column': {
      uses.reads.add(expression.column);
      const cell = cellOf(expression.column);
      return (at) => withoutStoredText(cell(at));
    }
    case 'prefix': {
      const operand = compile(expression.operand, uses);
      const apply = PREFIXES[expression.operator];
      return (at) => {
        const value = operand(at);
        return value === null || value instanceof Fault ? value : apply(value);
      };
    }
    case 'chain':
      return compileChain(expression, uses);
    case 'call': {
      const { name, operands, type } = expression;
      const definition = findFunction(name) as ScalarFunction;
      if (definition.readsPage) uses.readsPage = true;
      if (definition.readsPosition) uses.readsPosition = true;
      const evaluators = operands.map((operand) => compile(operand, uses));
      return definition.compile({ operands, evaluators, type, names: uses.names });
    }
    case 'total':
      return compileTotal(expression, uses);
  }
}

function cellOf({ slot }: SourceColumn): Evaluate {
  return (at) => (at.row < 0 ? null : (at.columns[slot]?.[at.row] ?? null));
}

/** Otherwise `Amount + 1` would print the stray text in `Amount` as if it were the result. */
function withoutStoredText(value: Value): Value {
  return value instanceof Fault && value.storedText !== undefined ? new Fault(value.message) : value;
}

function compileChain(chain: ExpressionOf<'chain'>, uses: Uses): Evaluate {
  const first = compile(chain.first, uses);
  const steps = chain.steps.map((step) => compileStep(step, uses));
  return (at) => {
    let value = first(at);
    for (const step of steps) {
      if (value instanceof Fault) break;
      value = step(value, at);
    }
    return value;
  };
}

function compileStep(step: Step, uses: Uses): ApplyStep {
  if (!step.operand) return step.operator === 'IS NULL' ? (left) => left === null : (left) => left !== null;
  const { operator, leftType, operand } = step;
  const evaluate = compile(operand, uses);
  const combine = (findOverload(operator, leftType, operand.type) as Overload).create(uses.names);
  const apply: ApplyStep = (left, at) => {
    const right = evaluate(at);
    return right instanceof Fault ? right : combine(left, right);
  };
  if (operator !== 'AND' && operator !== 'OR') return apply;
  // The left side guards the right, as in `n <> 0 AND x / n > 1`.
  const decisive = operator === 'OR';
  return (left, at) => (decides(left, decisive) ? decisive : apply(left, at));
}

function compileTotal(expression: ExpressionOf<'total'>, uses: Uses): Evaluate {
  const argument = compileExpression(expression.argument, uses.names);
  const definition = findFunction(expression.name) as TotalFunction;
  const total: Total = {
    signature: signatureOf(expression),
    scope: expression.scope,
    name: expression.name,
    running: false,
    argument,
    createAccumulator: definition.accumulate(argument.type, uses.names),
  };
  for (const column of argument.reads) uses.reads.add(column);
  uses.totals.push(total);
  if (total.scope === 'page') uses.readsPage = true;
  return (at) => withoutStoredText(at.records.total(total, at));
}
