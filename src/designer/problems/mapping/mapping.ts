import { produce } from 'immer';
import type { Catalog } from '../../../engine/data/catalog.ts';
import type { Library } from '../../../model/library.ts';
import { columnGaps, type Gap, tableGaps, tablesOf } from './gaps.ts';
import { mapColumn, mapTable } from './remap.ts';

/** One thing that is gone, and what it is to become. */
export interface MappingRow extends Gap<string> {
  readonly kind: 'table' | 'column';
  readonly key: string;
  readonly chosen?: string;
}

export interface Mapping {
  readonly rows: readonly MappingRow[];
  apply(library: Library): void;
}

/** By the row's key. A row without one takes its likely match, and an empty one is left as it is. */
export type Choices = Readonly<Record<string, string>>;

export function planMapping(
  library: Library,
  report: number,
  catalogs: readonly Catalog[],
  choices: Choices = {},
): Mapping {
  const known = tablesOf(catalogs);
  const rowOf = (kind: MappingRow['kind'], gap: Gap<string>): MappingRow => {
    const key = `${kind} ${gap.label}`;
    const choice = choices[key] ?? gap.likely;
    return { ...gap, kind, key, chosen: gap.candidates.find((candidate) => candidate === choice) };
  };

  const tables = tableGaps(library, report, catalogs).map((gap) => ({ gap, row: rowOf('table', gap) }));
  const mapTables = (draft: Library): void => {
    for (const { gap, row } of tables) if (row.chosen) mapTable(draft, gap, row.chosen, known);
  };

  const columns = columnGaps(produce(library, mapTables), report, catalogs).map((gap) => {
    const candidates = gap.candidates.map(({ table, name }) => `${table}.${name}`);
    const row = rowOf('column', { ...gap, candidates, likely: gap.likely && `${gap.likely.table}.${gap.likely.name}` });
    return { row, target: gap.candidates[candidates.indexOf(row.chosen ?? '')] };
  });

  return {
    rows: [...tables, ...columns].map(({ row }) => row),
    apply: (draft) => {
      mapTables(draft);
      for (const { row, target } of columns) if (target) mapColumn(draft, row.name, target, known);
    },
  };
}
