import type { ElementType } from '../../model/element.ts';
import type { ValueType } from '../../model/value-type.ts';

export interface DraggedColumn {
  /** The table's name in the catalog. */
  readonly table: string;
  readonly column: string;
  readonly type: ValueType;
}

/** What a drag carries to the canvas. */
export type Cargo = ({ readonly kind: 'column' } & DraggedColumn) | { readonly kind: 'tool'; readonly tool: ElementType };
