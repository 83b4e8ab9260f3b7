import { derivedColumnsOf, entryFor } from '../../../model/dictionary.ts';
import type { Library } from '../../../model/library.ts';
import type { ValueType } from '../../../model/value-type.ts';
import type { ReportTable } from '../edits/schema.ts';
import { matches } from '../search.ts';

export interface ListedColumn {
  readonly name: string;
  readonly label?: string;
  /** Left out for a derived column. */
  readonly type?: ValueType;
  readonly primaryKey?: boolean;
}

/** A table's columns as the dictionary shows them. Nothing, if the search finds neither the table nor any of them. */
export function listedColumns(
  { name, table }: ReportTable,
  dictionary: Library['dictionary'],
  search: string,
): ListedColumn[] | undefined {
  const stored = table.columns.map((column) => {
    const entry = entryFor(dictionary, table.name, column.name);
    return { ...column, entry, type: entry?.type ?? (entry?.stored ? 'date' : column.type) };
  });
  const columns = [...stored, ...derivedColumnsOf(dictionary, table.name)]
    .filter(({ entry }) => !entry?.hidden)
    .map(({ entry, ...column }) => ({ ...column, label: entry?.label }));
  if (matches(name, search) || matches(table.name, search)) return columns;
  const found = columns.filter((column) => matches(column.name, search) || matches(column.label ?? '', search));
  return found.length > 0 ? found : undefined;
}
