import { BandwrightError } from '../../model/problem.ts';
import { cellReader } from '../values/cell.ts';
import type { Value } from '../values/value.ts';
import { type Cell, type Database, SqlError } from './database.ts';
import type { Query } from './query.ts';
import type { QueryColumn } from './source.ts';

/** A query's result, stored by column. */
export interface Rows {
  readonly count: number;
  /** By slot; only those that were asked for. */
  readonly columns: readonly (readonly Value[] | undefined)[];
}

/** Past this many different texts a column is mostly unique, and sharing costs more than it saves. */
const MOST_SHARED_TEXTS = 50_000;

export function readRows(database: Database, query: Query, wanted: readonly QueryColumn[]): Rows {
  const collectors = wanted.map((column) => ({
    slot: column.slot,
    read: sharingReader(column),
    values: [] as Value[],
  }));
  const selected = wanted.map((column) => column.sql).join(', ') || '1';
  let count = 0;
  try {
    database.each(`SELECT ${selected} ${query}`, [], (row) => {
      let index = 0;
      for (const { read, values } of collectors) values.push(read(row[index++] ?? null));
      count++;
    });
  } catch (thrown) {
    if (!(thrown instanceof SqlError)) throw thrown;
    throw new BandwrightError(
      `"${database.fileName}" could not be read: ${thrown.message}. Check the file and the report's source.`,
    );
  }

  const columns: Value[][] = [];
  for (const { slot, values } of collectors) columns[slot] = values;
  return { count, columns };
}

/** Names and dates repeat; each is converted once and its value shared. */
function sharingReader(column: QueryColumn): (cell: Cell) => Value {
  const read = cellReader(column.type());
  const shared = new Map<string, Value>();
  return (cell) => {
    if (typeof cell !== 'string' || shared.size >= MOST_SHARED_TEXTS) return read(cell);
    let value = shared.get(cell);
    if (value === undefined) {
      value = read(cell);
      shared.set(cell, value);
    }
    return value;
  };
}
