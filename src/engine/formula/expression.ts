import type { DictionaryEntry } from '../../model/dictionary.ts';
import type { Span } from '../../model/problem.ts';
import type { ValueType } from '../../model/value-type.ts';
import type { Formatter } from '../values/mask.ts';
import type { SpanStyle, TextSpan } from '../values/styled-text.ts';
import type { Fault } from '../values/value.ts';
import type { ParameterValue, Scope, SourceColumn } from './referents.ts';
import type { Literal, NullTest, Operator, Prefix } from './syntax.ts';

export type ExpressionType = ValueType | 'unknown';

/** One operator applied to the value so far, whose type is `leftType`. */
export type Step = { readonly leftType: ExpressionType; readonly type: ExpressionType } & (
  | { readonly operator: Operator; readonly operand: Expression }
  | { readonly operator: NullTest; readonly operand?: undefined }
);

/** The tree of a definition, which all its uses point to. */
export interface Shared {
  readonly signature: string;
  /** Whether it uses its own earlier values, through PREVIOUS. */
  readonly circular: boolean;
  /** Set last, as it may point back here. */
  body: Expression;
}

export type MemoPart =
  | TextSpan
  | { readonly value: Expression; readonly style: SpanStyle; readonly format: Formatter; readonly isMasked: boolean };

interface Node {
  readonly type: ExpressionType;
  readonly span: Span;
  /** The dictionary's entry, on a stored or derived column. */
  readonly entry?: DictionaryEntry;
}

/**
 * An expression whose names are resolved and whose types are checked. Functions go by their main name, parameters
 * are literals, and a short calculated field or derived column stands in the place of its name.
 */
export type Expression = Node &
  (
    | { readonly kind: 'literal'; readonly value: Literal; readonly several?: ParameterValue }
    | { readonly kind: 'column'; readonly column: SourceColumn }
    | { readonly kind: 'prefix'; readonly operator: Prefix; readonly operand: Expression }
    | { readonly kind: 'chain'; readonly first: Expression; readonly steps: readonly Step[] }
    | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
    | { readonly kind: 'shared'; readonly shared: Shared }
    | { readonly kind: 'library-call'; readonly shared: Shared; readonly operands: readonly Expression[] }
    /** `choices` holds, by folded name, the memos that `name` may give. */
    | { readonly kind: 'memo'; readonly name: Expression; readonly choices: ReadonlyMap<string, Shared | Fault> }
    | { readonly kind: 'memo-text'; readonly parts: readonly MemoPart[] }
    | { readonly kind: 'argument'; readonly index: number }
    | {
        readonly kind: 'total';
        readonly name: string;
        readonly argument: Expression;
        readonly scope: Scope;
        readonly key?: Expression;
        readonly running: boolean;
      }
  );

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

/** The expressions directly inside this one, without the shared trees that it points to. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'prefix':
      return [expression.operand];
    case 'chain':
      return [expression.first, ...expression.steps.flatMap(({ operand }) => operand ?? [])];
    case 'call':
    case 'library-call':
      return expression.operands;
    case 'total':
      return expression.key ? [expression.argument, expression.key] : [expression.argument];
    case 'memo':
      return [expression.name];
    case 'memo-text':
      return expression.parts.flatMap((part) => ('value' in part ? part.value : []));
    default:
      return [];
  }
}

export function memosOf({ choices }: ExpressionOf<'memo'>): Shared[] {
  return [...choices.values()].filter((choice) => 'body' in choice);
}

/** Equal only for expressions that mean the same. Spelling makes no difference. */
export function signatureOf(expression: Expression): string {
  switch (expression.kind) {
    case 'literal':
      return `${expression.type}:${JSON.stringify(expression.value)}`;
    case 'column':
      return `#${expression.column.slot}`;
    case 'argument':
      return `$${expression.index}`;
    case 'prefix':
      return `(${expression.operator} ${signatureOf(expression.operand)})`;
    case 'chain': {
      const steps = expression.steps.map(({ operator, operand }) => operator + (operand ? signatureOf(operand) : ''));
      return `(${signatureOf(expression.first)} ${steps.join(' ')})`;
    }
    case 'call': {
      const labels = expression.name === 'LABEL' ? JSON.stringify(expression.operands[0]?.entry?.values ?? {}) : '';
      return `${expression.name}${labels}(${expression.operands.map(signatureOf).join()})`;
    }
    case 'shared':
    case 'library-call':
      return `${expression.shared.signature}(${partsOf(expression).map(signatureOf).join()})`;
    case 'memo':
      return `MEMO(${signatureOf(expression.name)} ${memosOf(expression).map(({ signature }) => signature)})`;
    case 'memo-text':
      throw new Error('A memo goes by the signature of its shared tree.');
    case 'total': {
      const { name, scope, running } = expression;
      return `${name}(${partsOf(expression).map(signatureOf).join()} ${running ? 'along' : 'over'} ${scope})`;
    }
  }
}
