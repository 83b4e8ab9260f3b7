import type { CatalogTable } from '../../../engine/data/catalog.ts';
import { columnReference } from '../../../engine/formula/quote-name.ts';
import { findNamed, sameName } from '../../../model/names.ts';
import type { Source } from '../../../model/report.ts';
import { type Relation, relationsIn } from './relations.ts';
import { nameInReport, type ReportTable, reportTables, type Schema } from './schema.ts';

/** A way to join `table` to one that the report has. */
export interface Link {
  readonly from: string;
  readonly table: CatalogTable;
  /** Pairs of [column of `from`, column of `table`]. */
  readonly pairs: readonly (readonly [string, string])[];
  /** Each record can meet many rows, and is then repeated. */
  readonly toMany: boolean;
}

/** Each link starts where the one before it ends. */
export type Route = readonly Link[];

const MOST_ROUTES = 8;

/** The joins that the data offers and the report lacks, those that repeat no record first. */
export function suggestedLinks(source: Source, schema: Schema): Link[] {
  const present = reportTables(source, schema);
  const relations = relationsIn(schema);
  const keys = source.joins.flatMap((join) => join.on.flat());
  const isPresent = ({ table }: Link): boolean => present.some((other) => other.table === table);
  const isFollowed = ({ from, pairs }: Link): boolean =>
    pairs.every(([column]) => keys.some((key) => sameName(key, columnReference(from, column))));
  return present
    .flatMap((from) => linksFrom(from, relations))
    .filter((link) => !isPresent(link) || (!link.toMany && !isFollowed(link)))
    .toSorted((a, b) => Number(a.toMany) - Number(b.toMany));
}

/** The shortest ways to a table that the report lacks. Where some repeat no record, only those. */
export function routesTo(goal: CatalogTable, source: Source, schema: Schema): Route[] {
  const present = reportTables(source, schema);
  const relations = relationsIn(schema);
  const seen = new Set(present.map(({ table }) => table));
  let frontier = present.map((end) => ({ end, route: [] as Route }));
  while (frontier.length > 0) {
    const steps = frontier.flatMap(({ end, route }) =>
      linksFrom(end, relations)
        .filter(({ table }) => !seen.has(table))
        .map((link) => ({ end: { name: link.table.name, table: link.table }, route: [...route, link] })),
    );
    const reached = new Set(steps.map(({ end }) => end.table));
    frontier = [...reached].flatMap((table) => {
      const ways = steps.filter(({ end }) => end.table === table);
      const lookUps = ways.filter(({ route }) => route.every(({ toMany }) => !toMany));
      return (lookUps.length > 0 ? lookUps : ways).slice(0, MOST_ROUTES);
    });
    if (reached.has(goal)) return frontier.filter(({ end }) => end.table === goal).map(({ route }) => route);
    for (const table of reached) seen.add(table);
  }
  return [];
}

/** For a table that no key leads to: by a column of the same name, a primary key if there is one. */
export function guessedLink(table: CatalogTable, source: Source, schema: Schema): Link {
  const matches = reportTables(source, schema).flatMap((from) =>
    table.columns.flatMap((column) => {
      const twin = findNamed(from.table.columns, column.name);
      // Two tables that each call their own key "id" are not related by it.
      return twin && !(twin.primaryKey && sameName(twin.name, 'id')) ? [{ from, twin, column }] : [];
    }),
  );
  const match = matches.find(({ twin, column }) => twin.primaryKey || column.primaryKey) ?? matches[0];
  if (!match) return { from: nameInReport(source), table, pairs: [], toMany: true };
  const { from, twin, column } = match;
  return { from: from.name, table, pairs: [[twin.name, column.name]], toMany: !column.primaryKey };
}

function linksFrom({ name: from, table: own }: ReportTable, relations: readonly Relation[]): Link[] {
  const outward = relations
    .filter(({ child }) => child === own)
    .map(({ parent, pairs }) => ({ from, table: parent, pairs, toMany: false }));
  // A view repeats its tables' columns, and would double every way.
  const inward = relations
    .filter(({ parent, child }) => parent === own && child.kind === 'table')
    .map(({ child, pairs }) => ({ from, table: child, pairs: pairs.map(([a, b]) => [b, a] as const), toMany: true }));
  return [...outward, ...inward];
}
