import type { DictionaryEntry } from '../../model/dictionary.ts';
import type { DeclaredType, ValueType } from '../../model/value-type.ts';
import type { Value } from '../values/value.ts';

// What the nodes of an expression refer to.

/** A column of the report's source, as expressions see it. */
export interface SourceColumn {
  /** The table's alias, or else its name. */
  readonly table: string;
  readonly name: string;
  /** Its index in `Cursor.columns`. */
  readonly slot: number;
  readonly entry?: DictionaryEntry;
  /** May have to look at the data, so it is asked only of columns in use. `unknown` where nothing tells. */
  type(): ValueType | 'unknown';
}

export interface ParameterValue {
  readonly name: string;
  readonly type: DeclaredType;
  readonly multiple: boolean;
  /** Just one, unless `multiple`. */
  readonly values: readonly Value[];
}

/** What a total is taken over. A number is a group's level, 0 being the outermost. */
export type Scope = 'report' | 'page' | number;

/** In a crosstab or chart, the name of the level inside the innermost group: the records of one cell or point. */
export const CELL_SCOPE = 'cell';
