import { sameName } from '../../model/names.ts';
import type { Path } from '../../model/paths.ts';
import { errorAt, locating } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';
import type { SourceColumn } from '../formula/formula.ts';
import type { DataFile, StoredTable } from './data-file.ts';
import { quoteIdentifier } from './database.ts';

export interface QueryColumn extends SourceColumn {
  readonly sql: string;
}

export interface SourceTable {
  /** What expressions call it. */
  readonly name: string;
  /** What SQL calls it. Users' aliases stay out of the statement. */
  readonly handle: string;
  readonly stored: StoredTable;
  readonly columns: readonly QueryColumn[];
}

/** A report's tables, found in the data: the main one, then one for each join. */
export interface Source {
  readonly tables: readonly SourceTable[];
  /** By slot. */
  readonly columns: readonly QueryColumn[];
}

export function resolveSource(report: Report, file: DataFile): Source {
  const tables: SourceTable[] = [];
  const columns: QueryColumn[] = [];
  for (const [index, written] of [report.source, ...report.source.joins].entries()) {
    const path: Path = index === 0 ? ['source'] : ['source', 'joins', index - 1];
    const stored = locating(report, [...path, 'table'], () => file.table(written.table));
    const name = written.alias ?? stored.name;
    if (tables.some((table) => sameName(table.name, name))) {
      throw errorAt(report, path, `Two tables are called "${name}". Give this one an alias.`);
    }
    const handle = `t${index}`;
    const own = stored.columns.map((column, offset) => ({
      table: name,
      name: column.name,
      slot: columns.length + offset,
      type: column.type,
      sql: `${handle}.${quoteIdentifier(column.name)}`,
    }));
    tables.push({ name, handle, stored, columns: own });
    columns.push(...own);
  }
  return { tables, columns };
}
