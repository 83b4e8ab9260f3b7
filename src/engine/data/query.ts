import type { Join } from '../../model/report.ts';
import type { Binder } from '../formula/binder.ts';
import type { Binding, Database } from './database.ts';
import { type CalculatedKey, joinCondition } from './join-condition.ts';
import type { SqlCondition } from './push-down.ts';
import type { Source, SourceTable } from './source.ts';

/** A statement less its list of columns. */
export interface Query {
  readonly database: Database;
  readonly sql: string;
  readonly bindings: readonly Binding[];
  readonly calculated: readonly CalculatedKey[];
}

const JOIN_WORDS: Record<Join['type'], string> = {
  inner: 'JOIN',
  left: 'LEFT JOIN',
  right: 'RIGHT JOIN',
  full: 'FULL JOIN',
};

export function buildQuery({ database, tables }: Source, binder: Binder, where: SqlCondition | undefined): Query {
  const { joins } = binder.report.source;
  const conditions = joins.map((_, index) => joinCondition(tables, index, binder));
  const clauses = tables.map(({ from, handle }, index) => {
    const join = joins[index - 1];
    if (!join) return `FROM ${from} AS ${handle}`;
    return `${JOIN_WORDS[join.type]} ${from} AS ${handle} ON ${conditions[index - 1]?.sql}`;
  });
  if (where) clauses.push(`WHERE ${where.sql}`);
  clauses.push(storedOrder(tables, joins));
  const calculated = conditions.flatMap((condition) => condition.calculated);
  return { database, sql: clauses.join(' '), bindings: where?.bindings ?? [], calculated };
}

/** Without this, ties would fall in the order of whichever index SQLite chose. */
function storedOrder(tables: readonly SourceTable[], joins: readonly Join[]): string {
  const unmatched = joins.some(({ type }) => type === 'right' || type === 'full') ? ' NULLS LAST' : '';
  const keys = tables.flatMap(({ identity }) => identity.map(({ sql }) => sql + unmatched));
  return keys.length > 0 ? `ORDER BY ${keys.join(', ')}` : '';
}
