import type { ValueType } from '../../model/value-type.ts';

// The catalog is plain data, so that it can cross from a worker.

export interface CatalogColumn {
  readonly name: string;
  readonly type: ValueType;
  readonly primaryKey: boolean;
  /** Its type comes from its values, and not from its declaration. */
  readonly inferred?: boolean;
}

export interface ForeignKey {
  readonly table: string;
  /** Pairs of [column of the table that has the key, column of `table`]. */
  readonly pairs: readonly (readonly [string, string])[];
}

export interface CatalogTable {
  readonly name: string;
  readonly kind: 'table' | 'view';
  readonly columns: readonly CatalogColumn[];
  readonly foreignKeys: readonly ForeignKey[];
  /** Left out for views, which can take any time to count. */
  readonly rowCount?: number;
  /** Why it cannot be read. It then has no columns. */
  readonly unreadable?: string;
}

export interface Remarks {
  /** How a CSV, workbook or JSON file was read. */
  readonly notes: readonly string[];
  /** What may be missing from its tables. */
  readonly warnings: readonly string[];
}

export interface Catalog extends Remarks {
  /** What a report's `database` calls it. */
  readonly database: string;
  /** The name of the data file. */
  readonly name: string;
  readonly tables: readonly CatalogTable[];
}
