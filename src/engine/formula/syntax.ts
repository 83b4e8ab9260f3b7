import type { Span } from '../../model/problem.ts';
import type { Decimal } from '../values/value.ts';

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';
export type Operator = Comparison | '+' | '-' | '*' | '/' | 'MODULO' | 'BEGINS' | 'MATCHES' | 'AND' | 'OR';
export type Prefix = '+' | '-' | 'NOT';
export type NullTest = 'IS NULL' | 'IS NOT NULL';
export type Literal = Decimal | string | boolean | null;

export interface Name {
  readonly text: string;
  readonly span: Span;
}

/** `span` is the operator's. */
export type SyntaxStep =
  | { readonly operator: Operator; readonly operand: Syntax; readonly span: Span }
  | { readonly operator: NullTest; readonly operand?: undefined; readonly span: Span };

/** An expression as written. Operators of one rank form a flat chain, so a long sum makes no deep tree. */
export type Syntax = { readonly span: Span } & (
  | { readonly kind: 'literal'; readonly value: Literal }
  | { readonly kind: 'name'; readonly table?: Name; readonly name: Name }
  | { readonly kind: 'parameter'; readonly name: Name }
  | { readonly kind: 'call'; readonly name: Name; readonly operands: readonly Syntax[] }
  | { readonly kind: 'prefix'; readonly operator: Prefix; readonly operand: Syntax }
  | { readonly kind: 'chain'; readonly first: Syntax; readonly steps: readonly SyntaxStep[] }
);

export type SyntaxOf<Kind extends Syntax['kind']> = Extract<Syntax, { kind: Kind }>;
