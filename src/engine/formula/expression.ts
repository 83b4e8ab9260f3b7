import type { Span } from '../../model/problem.ts';
import type { Formula, Scope, SourceColumn } from './formula.ts';
import type { Literal, NullTest, Operator, Prefix } from './syntax.ts';

export type ExpressionType = Formula['type'];

/** One operator applied to the value so far, whose type is `leftType`. */
export type Step = { readonly leftType: ExpressionType; readonly type: ExpressionType } & (
  | { readonly operator: Operator; readonly operand: Expression }
  | { readonly operator: NullTest; readonly operand?: undefined }
);

/** An expression whose names are resolved and whose types are checked. Functions go by their main name. */
export type Expression = { readonly type: ExpressionType; readonly span: Span } & (
  | { readonly kind: 'literal'; readonly value: Literal }
  | { readonly kind: 'column'; readonly column: SourceColumn }
  | { readonly kind: 'prefix'; readonly operator: Prefix; readonly operand: Expression }
  | { readonly kind: 'chain'; readonly first: Expression; readonly steps: readonly Step[] }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'total'; readonly name: string; readonly argument: Expression; readonly scope: Scope }
);

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** Equal for expressions that mean the same, however they are spelt. */
export function signatureOf(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'string' ? JSON.stringify(expression.value) : String(expression.value);
    case 'column':
      return `#${expression.column.slot}`;
    case 'prefix':
      return `(${expression.operator} ${signatureOf(expression.operand)})`;
    case 'chain': {
      const steps = expression.steps.map(({ operator, operand }) => operator + (operand ? signatureOf(operand) : ''));
      return `(${signatureOf(expression.first)} ${steps.join(' ')})`;
    }
    case 'call':
      return `${expression.name}(${expression.operands.map(signatureOf).join()})`;
    case 'total':
      return `${expression.name}(${signatureOf(expression.argument)} over ${expression.scope})`;
  }
}
