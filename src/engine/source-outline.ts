import type { ExpressionType } from './formula/expression.ts';
import { quoteName } from './formula/quote-name.ts';
import type { Plan } from './plan.ts';
import { keyOf } from './records/inflation.ts';

// Plain data, so that it can cross from a worker.

export interface OutlineName {
  readonly name: string;
  /** `unknown` too where its expression has an error. */
  readonly type: ExpressionType;
}

export interface OutlineColumn extends OutlineName {
  readonly derived: boolean;
  readonly hidden: boolean;
  readonly label?: string;
}

export interface OutlineTable {
  /** What expressions call it. */
  readonly name: string;
  /** What the data and the dictionary call it. */
  readonly storedName: string;
  readonly columns: readonly OutlineColumn[];
  /** An expression that tells its rows apart, for a total's key. */
  readonly key?: string;
}

/** What a report's expressions can name. It has no tables while the source has an error. */
export interface Outline {
  readonly tables: readonly OutlineTable[];
  readonly fields: readonly OutlineName[];
}

export function outlineOf({ binder, tables, log }: Plan): Outline {
  const typeOf = (text: string): ExpressionType =>
    log.attempt(() => binder.formula([], text, { scope: 'report', onPage: true }).type) ?? 'unknown';
  return {
    tables: tables.map((table) => {
      const columns = [...table.columns, ...table.derived].map(({ name, entry }) => ({
        name,
        type: typeOf(`${quoteName(table.name)}.${quoteName(name)}`),
        derived: entry?.expression !== undefined,
        hidden: entry?.hidden ?? false,
        label: entry?.label,
      }));
      return { name: table.name, storedName: table.stored.name, columns, key: keyOf([table]) };
    }),
    fields: binder.report.fields.map(({ name }) => ({ name, type: typeOf(quoteName(name)) })),
  };
}
