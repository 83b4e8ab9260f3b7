import type { Active } from '@dnd-kit/core';
import type { NamedValue } from '../../engine/instant/column-facts.ts';
import type { ElementType } from '../../model/element.ts';
import { TOOLS } from './tools.ts';

export interface DraggedColumn {
  /** The table's name in the catalog. */
  readonly table: string;
  /** Left out for the default database. */
  readonly database?: string;
  readonly column: string;
  /** What the report calls the table, if it has it. */
  readonly usedAs?: string;
}

/** What a drag carries to the canvas. */
export type Cargo =
  | ({ readonly kind: 'column' } & DraggedColumn)
  | ({ readonly kind: 'value' } & NamedValue)
  | { readonly kind: 'tool'; readonly tool: ElementType };

/** The one place where cargo can be dropped. */
export const SURFACE_ID = 'surface';

/** There is none once the dragged row has left the screen. */
export function cargoOf(active: Active): Cargo | undefined {
  return active.data.current?.cargo;
}

export function cargoLabel(cargo: Cargo | undefined): string {
  if (!cargo) return '';
  if (cargo.kind === 'value') return cargo.name;
  return cargo.kind === 'column' ? cargo.column : TOOLS[cargo.tool].label;
}
