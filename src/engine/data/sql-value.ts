import type { ExpressionType } from '../formula/expression.ts';
import { decimalText } from '../values/decimal.ts';
import { plainPrinter } from '../values/plain-text.ts';
import { type Decimal, Fault, type Value } from '../values/value.ts';
import type { Binding } from './database.ts';

const isoText = plainPrinter('date', 'en-US');

/** A value as SQLite is given it. A number goes as text, which keeps all its digits; see `received`. */
export function bindingOf(value: Value, type: ExpressionType): Binding {
  if (value === null || value instanceof Fault) return null;
  if (type === 'number') return decimalText(value as Decimal);
  if (type === 'date') return isoText(value);
  return typeof value === 'boolean' ? Number(value) : (value as string | Uint8Array);
}

/** The SQL that turns such a binding back into its value. The plus keeps the cast from ruling out an index. */
export function received(sql: string, type: ExpressionType): string {
  return type === 'number' ? `(+CAST(${sql} AS NUMERIC))` : sql;
}
