import type { Path } from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { Binder } from '../formula/binder.ts';
import { quoteIdentifier } from './database.ts';
import type { QueryColumn, Source, SourceTable } from './source.ts';

/** A statement less its list of columns. Equal queries give the same rows in the same order. */
export type Query = string;

export function buildQuery(source: Source, binder: Binder): Query {
  const clauses = source.tables.map((table, index) => {
    const named = `${quoteIdentifier(table.stored.name)} AS ${table.handle}`;
    return index === 0 ? `FROM ${named}` : `JOIN ${named} ON ${joinCondition(source, index, binder)}`;
  });
  return [...clauses, storedOrder(source.tables)].join(' ');
}

function joinCondition(source: Source, tableIndex: number, binder: Binder): string {
  const path: Path = ['source', 'joins', tableIndex - 1, 'on'];
  const pairs = binder.report.source.joins[tableIndex - 1]?.on ?? [];
  if (pairs.length === 0) throw errorAt(binder.report, path, 'This join has no key. Add a pair of columns to match.');

  const earlier = source.tables.slice(0, tableIndex).flatMap((table) => table.columns);
  const own = source.tables[tableIndex]?.columns ?? [];
  const terms = pairs.map(([left, right], pair) => {
    const from = keyColumn(left, earlier, [...path, pair, 0], binder);
    const to = keyColumn(right, own, [...path, pair, 1], binder);
    return `${from.sql} = ${to.sql}`;
  });
  return terms.join(' AND ');
}

function keyColumn(text: string, among: readonly QueryColumn[], path: Path, binder: Binder): QueryColumn {
  const formula = binder.seeing(among).formula(path, text, { onPage: false });
  const column = among.find((candidate) => candidate === formula.column);
  if (!column) throw errorAt(binder.report, path, `"${text}" is not a column. Name the column to match.`);
  return column;
}

/** Without this, ties would fall in the order of whichever index covers the columns in use. */
function storedOrder(tables: readonly SourceTable[]): string {
  if (tables[0]?.stored.kind === 'view') return '';
  const keys = tables.flatMap(({ handle, stored }) => stored.rowKey.map((key) => `${handle}.${quoteIdentifier(key)}`));
  return keys.length > 0 ? `ORDER BY ${keys.join(', ')}` : '';
}
