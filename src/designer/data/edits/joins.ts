import type { Catalog, CatalogTable } from '../../../engine/data/catalog.ts';
import { columnReference } from '../../../engine/formula/quote-name.ts';
import { qualifyNames } from '../../../engine/formula/references/qualify-names.ts';
import { findNamed, foldName, freeName, sameName } from '../../../model/names.ts';
import { createJoin, type Report, type Source } from '../../../model/report.ts';

export interface ReportTable {
  /** What expressions call it. */
  readonly name: string;
  readonly table: CatalogTable;
}

/** A way to join `table` to one that the report has. */
export interface Link {
  readonly from: string;
  readonly table: CatalogTable;
  /** Pairs of [column of `from`, column of `table`]. */
  readonly pairs: readonly (readonly [string, string])[];
  /** Each record can meet many rows, and is then repeated. */
  readonly toMany: boolean;
}

/** Those that the data has, the main one first. */
export function reportTables(source: Source, catalog: Catalog): ReportTable[] {
  return [source, ...source.joins].flatMap((written) => {
    const table = findNamed(catalog.tables, written.table ?? '');
    return table ? [{ name: written.alias ?? table.name, table }] : [];
  });
}

/** The joins that foreign keys offer and the report lacks, those that repeat no record first. */
export function suggestedLinks(source: Source, catalog: Catalog): Link[] {
  const present = reportTables(source, catalog);
  const isPresent = ({ table }: Link): boolean => present.some((other) => other.table === table);
  const isFollowed = ({ from, pairs }: Link): boolean => {
    const keys = source.joins.flatMap((join) => join.on.flat());
    return pairs.every(([column]) => keys.some((key) => sameName(key, columnReference(from, column))));
  };
  const links = present.flatMap((from) => linksFrom(from, catalog));
  return lookUpsFirst(links.filter((link) => !isPresent(link) || (!link.toMany && !isFollowed(link))));
}

/** A link for a table that no foreign key leads to: by a column of the same name, a primary key if there is one. */
function guessedLink(source: Source, catalog: Catalog, table: CatalogTable): Link {
  const matches = reportTables(source, catalog).flatMap((from) =>
    table.columns.flatMap((column) => {
      const twin = findNamed(from.table.columns, column.name);
      // Two tables that each call their own key "id" are not related by it.
      return twin && !(twin.primaryKey && column.primaryKey) ? [{ from, twin, column }] : [];
    }),
  );
  const match = matches.find(({ twin, column }) => twin.primaryKey || column.primaryKey) ?? matches[0];
  if (!match) return { from: source.alias ?? source.table ?? '', table, pairs: [], toMany: true };
  const { from, twin, column } = match;
  return { from: from.name, table, pairs: [[twin.name, column.name]], toMany: !column.primaryKey };
}

/** Gives the name that the joined table has in the report. Bare names that it would make ambiguous get their table. */
export function addJoin(report: Report, catalog: Catalog, { from, table, pairs }: Link): string {
  const { source } = report;
  qualifyNames(report, ownersBeforeJoin(reportTables(source, catalog), table));
  const taken = [source, ...source.joins].map((written) => written.alias ?? written.table ?? '');
  const name = freeName(table.name, taken, '');
  const on = pairs.map(([left, right]): [string, string] => [
    columnReference(from, left),
    columnReference(name, right),
  ]);
  source.joins.push(createJoin({ table: table.name, ...(name !== table.name && { alias: name }), on }));
  return name;
}

/**
 * Brings a table into the report by the shortest way along foreign keys, unless it is there.
 * Gives its name in the report, or nothing if no key leads there.
 */
export function joinTable(report: Report, catalog: Catalog, tableName: string): string | undefined {
  const present = reportTables(report.source, catalog);
  let name = present.find(({ table }) => sameName(table.name, tableName))?.name;
  if (name !== undefined) return name;
  for (const link of routeTo(tableName, present, catalog)) {
    name = addJoin(report, catalog, { ...link, from: name ?? link.from });
  }
  return name;
}

/** Along foreign keys where they lead there, and otherwise by a guess that the user can correct. */
export function joinAnyhow(report: Report, catalog: Catalog, table: CatalogTable): void {
  const joinsBefore = report.source.joins.length;
  joinTable(report, catalog, table.name);
  if (report.source.joins.length === joinsBefore) addJoin(report, catalog, guessedLink(report.source, catalog, table));
}

function routeTo(tableName: string, present: readonly ReportTable[], catalog: Catalog): Link[] {
  const routes = new Map<CatalogTable, Link[]>(present.map(({ table }) => [table, []]));
  for (let frontier = present; frontier.length > 0; ) {
    const reached: ReportTable[] = [];
    const steps = frontier.flatMap((from) => linksFrom(from, catalog).map((link) => ({ ...link, origin: from.table })));
    for (const step of lookUpsFirst(steps)) {
      if (routes.has(step.table)) continue;
      const route = [...(routes.get(step.origin) ?? []), step];
      if (sameName(step.table.name, tableName)) return route;
      routes.set(step.table, route);
      reached.push({ name: step.table.name, table: step.table });
    }
    frontier = reached;
  }
  return [];
}

function linksFrom({ name: from, table: own }: ReportTable, catalog: Catalog): Link[] {
  const outward = own.foreignKeys.flatMap(({ table: target, pairs }) => {
    const table = findNamed(catalog.tables, target);
    return table ? [{ from, table, pairs, toMany: false }] : [];
  });
  const inward = catalog.tables.flatMap((table) =>
    table.foreignKeys
      .filter((key) => sameName(key.table, own.name))
      .map((key) => ({ from, table, pairs: key.pairs.map(([left, right]) => [right, left] as const), toMany: true })),
  );
  return [...outward, ...inward].filter(({ table }) => table.unreadable === undefined);
}

function lookUpsFirst<Step extends Link>(links: readonly Step[]): Step[] {
  return links.toSorted((a, b) => Number(a.toMany) - Number(b.toMany));
}

/** A name that two tables had before was ambiguous already, and it is not for us to choose. */
function ownersBeforeJoin(present: readonly ReportTable[], joined: CatalogTable): Map<string, string | undefined> {
  const owners = new Map<string, string | undefined>();
  for (const { name, table } of present) {
    for (const column of table.columns) {
      const key = foldName(column.name);
      owners.set(key, !owners.has(key) && findNamed(joined.columns, column.name) ? name : undefined);
    }
  }
  return owners;
}
