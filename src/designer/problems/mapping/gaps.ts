import type { Catalog, CatalogTable } from '../../../engine/data/catalog.ts';
import type { Library } from '../../../model/library.ts';
import { findNamed, foldName, sameName } from '../../../model/names.ts';
import { type Path, pathText } from '../../../model/paths.ts';
import { catalogCalled } from '../../data/edits/schema.ts';
import { type ColumnUse, columnUses } from './column-uses.ts';
import { likelyMatch } from './likely-match.ts';

/** Something that a report uses and the data lacks. */
export interface Gap<Target> {
  /** Tells it from the report's other gaps. */
  readonly label: string;
  readonly name: string;
  readonly uses: readonly Path[];
  readonly candidates: readonly Target[];
  readonly likely?: Target;
}

export interface TableGap extends Gap<string> {
  readonly database?: string;
}

export interface StoredColumn {
  readonly table: string;
  readonly name: string;
}

export type ColumnGap = Gap<StoredColumn>;

/** Of the columns sought in a table. Low, since some bare names may be those of other tables. */
const LEAST_SHARE = 1 / 3;

export function tablesOf(catalogs: readonly Catalog[]): CatalogTable[] {
  return catalogs.flatMap(({ tables }) => tables);
}

export function tableGaps(library: Library, report: number, catalogs: readonly Catalog[]): TableGap[] {
  const source = library.reports[report]?.source;
  const written = source ? [source, ...source.joins] : [];
  const gaps = new Map<string, TableGap>();
  for (const [index, { table: name, database }] of written.entries()) {
    const catalog = catalogCalled(catalogs, database);
    if (name === undefined || !catalog || findNamed(catalog.tables, name)) continue;
    const label = database === undefined ? name : `${database}.${name}`;
    const uses = columnUses(library, tablesOf(catalogs), report).filter((use) => needsTable(use, name, catalog));
    const certain = uses.filter(({ tables }) => tables.length === 1);
    const unread = catalog.tables.filter((each) => !written.some(({ table }) => sameName(table ?? '', each.name)));
    gaps.set(foldName(label), {
      label,
      name,
      database,
      uses: [index === 0 ? ['source'] : ['source', 'joins', index - 1], ...placesOf(certain)],
      candidates: catalog.tables.map((table) => table.name),
      likely: likelyTable(name, uses, unread),
    });
  }
  return [...gaps.values()];
}

/** Those of a table that is itself gone show once that table is mapped. */
export function columnGaps(library: Library, report: number, catalogs: readonly Catalog[]): ColumnGap[] {
  const known = tablesOf(catalogs);
  const uses = columnUses(library, known, report);
  const gone = uses.filter(({ isGone }) => isGone);
  const gaps = new Map<string, { tables: string[]; name: string; uses: ColumnUse[] }>();
  for (const use of gone) {
    const { name } = use.mention;
    const tables = homesOf(use, gone);
    const key = foldName([...tables, name].join('.'));
    gaps.set(key, { tables, name, uses: [...(gaps.get(key)?.uses ?? []), use] });
  }
  const isUsed = (column: StoredColumn): boolean =>
    uses.some((use) => sameName(use.mention.name, column.name) && mayComeFrom(use, column.table));
  return [...gaps.values()].map(({ tables, name, uses: own }) => {
    const candidates = tables.flatMap((table) =>
      (findNamed(known, table)?.columns ?? []).map((column) => ({ table, name: column.name })),
    );
    // A column that the report already names was there before.
    const unused = candidates.filter((column) => !isUsed(column));
    const match = likelyMatch(name, namesOf(unused));
    const likely = unused.length === 1 ? unused[0] : unused.find((column) => column.name === match);
    return {
      label: tables.length === 1 ? `${tables[0]}.${name}` : name,
      name,
      uses: placesOf(own),
      candidates,
      likely,
    };
  });
}

export function mayComeFrom({ tables }: ColumnUse, table: string): boolean {
  return tables.some(({ storedName }) => sameName(storedName, table));
}

/** A bare name belongs to the table that it is written with elsewhere, if that is just one. */
function homesOf(use: ColumnUse, gone: readonly ColumnUse[]): string[] {
  const storedNames = ({ tables }: ColumnUse): string[] => [...new Set(tables.map(({ storedName }) => storedName))];
  const own = storedNames(use);
  const namesakes = gone.filter(({ mention }) => sameName(mention.name, use.mention.name)).map(storedNames);
  const told = own.filter((table) => namesakes.some((homes) => homes.length === 1 && homes[0] === table));
  return told.length === 1 ? told : own;
}

/** A bare name that none of the remaining tables has. */
function needsTable(use: ColumnUse, table: string, catalog: Catalog): boolean {
  const holds = (name: string): boolean =>
    findNamed(findNamed(catalog.tables, name)?.columns ?? [], use.mention.name) !== undefined;
  return mayComeFrom(use, table) && !use.tables.some(({ storedName }) => holds(storedName));
}

/** The one that has most of the columns, and among equals the one of a like name. */
function likelyTable(name: string, uses: readonly ColumnUse[], tables: readonly CatalogTable[]): string | undefined {
  const wanted = [...new Set(uses.map(({ mention }) => foldName(mention.name)))];
  const alike = likelyMatch(name, namesOf(tables));
  const scored = tables.map((table) => {
    const found = wanted.filter((column) => likelyMatch(column, namesOf(table.columns)) !== undefined);
    return { name: table.name, score: found.length / (wanted.length || 1) + (table.name === alike ? 0.5 : 0) };
  });
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best && best.score >= LEAST_SHARE ? best.name : undefined;
}

function namesOf(items: readonly { readonly name: string }[]): string[] {
  return items.map(({ name }) => name);
}

function placesOf(uses: readonly ColumnUse[]): Path[] {
  return [...new Map(uses.map(({ reading: { passage } }) => [pathText(passage.path), passage.path])).values()];
}
