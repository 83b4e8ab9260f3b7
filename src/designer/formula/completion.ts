import type { Catalog } from '../../engine/data/catalog.ts';
import { columnReference, quoteName } from '../../engine/formula/quote-name.ts';
import { findNamed, sameName } from '../../model/names.ts';
import type { Source } from '../../model/report.ts';
import type { ValueType } from '../../model/value-type.ts';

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
