import type { Catalog } from '../../engine/data/catalog.ts';
import { columnReference, quoteName } from '../../engine/formula/quote-name.ts';
import { findNamed, sameName } from '../../model/names.ts';
import type { Span } from '../../model/problem.ts';
import type { Source } from '../../model/report.ts';
import type { ValueType } from '../../model/value-type.ts';
import { colour, type Dialect, type Stretch } from './colouring.ts';

export interface ColumnChoice {
  readonly table: string;
  readonly column: string;
  readonly type: ValueType;
  /** With its table only where another table has the same column. */
  readonly shortest: string;
  readonly qualified: string;
}

export function columnChoices(source: Source, catalog: Catalog): ColumnChoice[] {
  const columns = [source, ...source.joins].flatMap(({ table, alias }) => {
    const known = findNamed(catalog.tables, table)?.columns ?? [];
    return known.map(({ name, type }) => ({ table: alias ?? table, column: name, type }));
  });
  return columns.map((choice) => {
    const qualified = columnReference(choice.table, choice.column);
    const shared = columns.some((other) => other !== choice && sameName(other.column, choice.column));
    return { ...choice, qualified, shortest: shared ? qualified : quoteName(choice.column) };
  });
}

/** The name being typed at `caret`, with its table if it has one. There is none in prose, quotes, masks and numbers. */
export function nameBeingTyped(text: string, caret: number, dialect: Dialect): Span | undefined {
  // A letter typed at the caret shows what kind of place this is.
  const probed = `${text.slice(0, caret)}x`;
  const stretches = colour(probed, dialect);
  const last = stretches.at(-1);
  if (!last || !isWord(last)) return undefined;
  const before = stretches.at(probed[last.start - 1] === '.' ? -3 : -2);
  if (before?.hue === 'number') return undefined;
  const closesBracket = probed[last.start] === '[' && text[caret] === ']';
  return { start: before && isWord(before) ? before.start : last.start, end: closesBracket ? caret + 1 : caret };
}

function isWord({ hue }: Stretch): boolean {
  return hue === 'name' || hue === 'keyword';
}
