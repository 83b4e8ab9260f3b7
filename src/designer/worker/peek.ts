import type { Engine } from '../../engine/engine.ts';
import { plainPrinter } from '../../engine/values/plain-text.ts';
import { Fault } from '../../engine/values/value.ts';
import { entryFor } from '../../model/dictionary.ts';
import type { Library } from '../../model/library.ts';

export interface PeekedColumn {
  readonly name: string;
  readonly isNumeric: boolean;
  readonly cells: readonly string[];
}

const ROWS = 20;
const LONGEST_CELL = 80;

/** A table's first rows as text, without the columns that are hidden or above the access level. */
export function peek(
  engine: Engine,
  { table, database }: { readonly table: string; readonly database?: string },
  dictionary: Library['dictionary'],
  accessLevel = Number.POSITIVE_INFINITY,
): PeekedColumn[] {
  const rows = engine.sample(table, ROWS, database);
  return engine.table(table, database).columns.flatMap(({ name, type }, index) => {
    const entry = entryFor(dictionary, table, name);
    if (entry?.hidden || (entry?.level ?? 0) > accessLevel) return [];
    const print = plainPrinter(type, 'en-US');
    const cells = rows.map(({ [index]: cell = null }) => {
      if (cell === null) return '';
      return (cell instanceof Fault ? (cell.storedText ?? '') : print(cell)).slice(0, LONGEST_CELL);
    });
    return { name, isNumeric: type === 'number', cells };
  });
}
