import type { ValueType } from '../../model/value-type.ts';
import { type Database, quoteIdentifier } from './database.ts';

const DAY = '[0-9][0-9][0-9][0-9]-[01][0-9]-[0-3][0-9]';

/** Enough to judge a view by, which may be slow to run to its end. */
const VIEW_ROWS_JUDGED = 10_000;

export interface ColumnDeclaration {
  /** Its table, as SQL names it. */
  readonly from: string;
  readonly inView: boolean;
  readonly name: string;
  readonly declaredType: string;
}

/** A column's type by its declaration, or else by its values. It is unknown where there is neither. */
export function inferColumnType(database: Database, column: ColumnDeclaration): ValueType | 'unknown' {
  const declared = column.declaredType.toUpperCase();
  const settled = settledType(declared);
  if (settled) return settled;

  const has = (condition: string): boolean => hasCell(database, column, condition);
  if (!has('1')) return typeOfEmpty(declared);
  if (!has(`typeof(v) NOT IN ('integer', 'real')`)) return 'number';
  if (!has(`typeof(v) <> 'blob'`)) return 'blob';
  const isoDate = `(v GLOB '${DAY}' OR v GLOB '${DAY}[ T][0-2][0-9]:[0-5][0-9]*') AND date(v) IS NOT NULL`;
  if (!has(`NOT (${isoDate})`)) return 'date';
  return declared.includes('BLOB') && has(`typeof(v) = 'blob'`) ? 'blob' : 'text';
}

/** Whether the column's declaration says that it is of this type, so that its values need not be remembered. */
export function declares(declaredType: string, type: ValueType | 'unknown'): boolean {
  const declared = declaredType.toUpperCase();
  return type === (settledType(declared) ?? (declared === '' ? undefined : typeOfEmpty(declared)));
}

/** The type that no value can change. */
function settledType(declared: string): ValueType | undefined {
  if (/DATE|TIMESTAMP/.test(declared)) return 'date';
  if (/BOOL|LOGICAL/.test(declared)) return 'logical';
  return /INT|REAL|FLOA|DOUB|DEC|NUM|MONEY/.test(declared) ? 'number' : undefined;
}

function typeOfEmpty(declared: string): ValueType | 'unknown' {
  if (declared === '') return 'unknown';
  return declared.includes('BLOB') ? 'blob' : 'text';
}

/** Looking at the values can mean reading them all, so it waits until the type is needed. */
export function once<Result>(find: () => Result): () => Result {
  let found: Result | undefined;
  return () => {
    found ??= find();
    return found;
  };
}

/** Whether some cell that is neither NULL nor empty meets the condition. SQLite stops at the first. */
function hasCell(database: Database, { from, inView, name }: ColumnDeclaration, condition: string): boolean {
  const limit = inView ? `LIMIT ${VIEW_ROWS_JUDGED}` : '';
  const cells = `SELECT ${quoteIdentifier(name)} COLLATE BINARY AS v FROM ${from} ${limit}`;
  return database.all(`SELECT 1 FROM (${cells}) WHERE v <> '' AND ${condition} LIMIT 1`).length > 0;
}
