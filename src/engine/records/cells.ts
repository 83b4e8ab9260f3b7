import type { Cursor, Formula, RecordList } from '../formula/formula.ts';
import type { Ordering } from '../values/compare.ts';
import type { Value } from '../values/value.ts';
import type { Records } from './records.ts';

/** The positions of some records, in printing order. */
export type Positions = readonly number[];

export interface Key {
  readonly formula: Formula;
  readonly ordering: Ordering;
}

/** The records that share a key's value. */
export interface Category {
  readonly value: Value;
  /** Equal for values that group together. */
  readonly id: unknown;
  readonly positions: Positions;
}

/** In the key's order, with unknowns and errors last. */
export function categorize(positions: Positions, { formula, ordering }: Key, from: Cursor): Category[] {
  const byId = new Map<unknown, Category & { positions: number[] }>();
  for (const position of positions) {
    const value = formula.evaluate(from.records.cursorAt(position, from));
    const id = ordering.key(value);
    const category = byId.get(id) ?? { value, id, positions: [] };
    category.positions.push(position);
    byId.set(id, category);
  }
  return [...byId.values()].sort((a, b) => ordering.compare(a.value, b.value));
}

/**
 * A cursor on the first of some records, for a crosstab's cell or a chart's point. Totals whose scope is one level
 * inside the innermost group cover just those records. All others keep their meaning, so a share is a share.
 */
export function cellCursor(positions: Positions, from: Cursor): Cursor {
  const all = from.records as Records;
  const own = all.among(positions);
  const first = all.cursor(positions[0] ?? -1, from.page);
  const records: RecordList = {
    count: all.count,
    cursorAt: (position, at) => all.cursorAt(position, at),
    total: (total) =>
      total.scope === all.grouping.depth ? own.total(total, own.cursor(0, from.page)) : all.total(total, first),
  };
  return { ...first, records };
}
