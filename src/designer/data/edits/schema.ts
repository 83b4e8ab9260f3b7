import type { Catalog, CatalogTable } from '../../../engine/data/catalog.ts';
import { dictionaryNameOf } from '../../../model/dictionary.ts';
import { findNamed, sameName } from '../../../model/names.ts';
import type { Source } from '../../../model/report.ts';

/** The tables that a report can draw on. */
export interface Schema {
  readonly catalogs: readonly Catalog[];
  /** The result of the report's SQL source. */
  readonly query?: CatalogTable;
}

/** A table as a report writes it. */
export type TableAddress = Pick<Source, 'table' | 'database'>;

export interface ReportTable {
  /** What expressions call it. */
  readonly name: string;
  readonly table: CatalogTable;
}

export function catalogCalled(catalogs: readonly Catalog[], database: string | undefined): Catalog | undefined {
  return database === undefined ? catalogs[0] : catalogs.find((open) => sameName(open.database, database));
}

export function tableAt({ catalogs, query }: Schema, { table, database }: TableAddress): CatalogTable | undefined {
  return table === undefined ? query : findNamed(catalogCalled(catalogs, database)?.tables ?? [], table);
}

/** Nothing for the default database, so that a report runs on any file of the same shape. */
export function databaseOf(catalogs: readonly Catalog[], table: CatalogTable): string | undefined {
  return catalogs.slice(1).find(({ tables }) => tables.includes(table))?.database;
}

export function nameInReport(written: Pick<Source, 'table' | 'alias'>): string {
  return written.alias ?? dictionaryNameOf(written);
}

/** Those that the data has, the main one first. */
export function reportTables(source: Source, schema: Schema): ReportTable[] {
  return [source, ...source.joins].flatMap((written) => {
    const table = tableAt(schema, written);
    return table ? [{ name: written.alias ?? table.name, table }] : [];
  });
}

export function missingDatabases(source: Source, catalogs: readonly Catalog[]): string[] {
  const named = new Set([source, ...source.joins].flatMap(({ database }) => database ?? []));
  return [...named].filter((database) => !catalogCalled(catalogs, database));
}
