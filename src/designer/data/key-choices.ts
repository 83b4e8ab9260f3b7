import { SquareFunction } from 'lucide-react';
import type { Catalog } from '../../engine/data/catalog.ts';
import type { GroupKey } from '../../model/edits/groups.ts';
import type { Source } from '../../model/report.ts';
import { type ColumnChoice, columnChoices } from '../formula/completion.ts';
import type { Choice } from './picker.tsx';
import { matches } from './search.ts';
import { TYPE_ICONS } from './type-icons.ts';

export interface SourceProps {
  readonly catalog: Catalog;
  readonly source: Source;
}

/** The report's columns to group or sort by, and then what was typed, taken as an expression. */
export function keyChoices(
  { catalog, source }: SourceProps,
  search: string,
  keysOf: (column: ColumnChoice) => GroupKey[],
  onPick: (key: GroupKey) => void,
): Choice[] {
  const columns = columnChoices(source, catalog).filter(({ type }) => type !== 'blob');
  const choices = columns.flatMap((column) =>
    keysOf(column)
      .filter(({ name }) => matches(`${column.table}.${name}`, search))
      .map((key) => ({
        id: key.by,
        label: key.name,
        detail: column.table,
        icon: TYPE_ICONS[column.type],
        pick: () => onPick(key),
      })),
  );
  const by = search.trim();
  if (by === '' || choices.length > 0) return choices;
  return [{ id: by, label: by, detail: 'Expression', icon: SquareFunction, pick: () => onPick({ name: 'Group', by }) }];
}
