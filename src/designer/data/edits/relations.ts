import type { Catalog, CatalogTable } from '../../../engine/data/catalog.ts';
import { findNamed } from '../../../model/names.ts';
import { squeezed } from '../search.ts';
import type { Schema } from './schema.ts';

/** Each row of `child` points to a row of `parent`. */
export interface Relation {
  readonly child: CatalogTable;
  readonly parent: CatalogTable;
  /** Pairs of [column of `child`, column of `parent`]. */
  readonly pairs: readonly (readonly [string, string])[];
}

interface Key {
  readonly table: CatalogTable;
  readonly column: string;
}

/** A database's keys, by the name that a column has when it points to one. */
type Keys = ReadonlyMap<string, Key>;

const KEY_ENDING = /(id|num|number|no|code|key)$/;
const SHORTEST_STEM = 3;

/** Foreign keys, and what names suggest where none is or can be declared. */
export function relationsIn({ catalogs, query }: Schema): Relation[] {
  const keys = catalogs.map(keysOf);
  const stored = catalogs.flatMap((catalog, index) =>
    catalog.tables.flatMap((child) => {
      const declared = declaredRelations(child, catalog);
      const named = namedRelations(child, [...keys.slice(index), ...keys.slice(0, index)]);
      const isAbroad = ({ parent }: Relation): boolean => !catalog.tables.includes(parent);
      return declared.length > 0 ? [...declared, ...named.filter(isAbroad)] : named;
    }),
  );
  return query ? [...stored, ...namedRelations(query, keys)] : stored;
}

function declaredRelations(child: CatalogTable, { tables }: Catalog): Relation[] {
  return child.foreignKeys.flatMap(({ table, pairs }) => {
    const parent = findNamed(tables, table);
    return parent && parent.unreadable === undefined ? [{ child, parent, pairs }] : [];
  });
}

/** The first database that has a key of a column's name is taken. */
function namedRelations(child: CatalogTable, databases: readonly Keys[]): Relation[] {
  return child.columns.flatMap(({ name }) => {
    const key = databases.map((keys) => keys.get(squeezed(name))).find((found) => found !== undefined);
    return key && key.table !== child ? [{ child, parent: key.table, pairs: [[name, key.column] as const] }] : [];
  });
}

/** Order and OrderLine may both begin with OrderNum. It is the key of the one with the shorter name. */
function keysOf({ tables }: Catalog): Keys {
  const keys = new Map<string, Key>();
  for (const table of tables.toSorted((a, b) => b.name.length - a.name.length)) {
    const primary = table.columns.filter(({ primaryKey }) => primaryKey);
    const column = primary[0] ?? table.columns[0];
    if (!column || primary.length > 1 || table.kind === 'view') continue;
    for (const name of pointerNames(squeezed(table.name), squeezed(column.name))) {
      keys.set(name, { table, column: column.name });
    }
  }
  return keys;
}

/** Customer.CustNum is pointed to by CustNum, and Categories.Id by CategoryId. */
function pointerNames(table: string, column: string): string[] {
  const forms = [table, table.replace(/s$/, ''), table.replace(/es$/, ''), table.replace(/ies$/, 'y')];
  const stem = column.replace(KEY_ENDING, '');
  if (stem === '') return forms.map((form) => form + column);
  return stem.length >= SHORTEST_STEM && forms.some((form) => form.startsWith(stem)) ? [column] : [];
}
