import { useDraggable } from '@dnd-kit/core';
import { useId } from 'react';
import type { NamedValue } from '../../engine/instant/column-facts.ts';
import type { Cargo, DraggedColumn } from './cargo.ts';

/** Makes a row draggable onto the canvas: give it `setNodeRef`, `listeners` and `attributes`. */
export function useColumnDrag(column: DraggedColumn): ReturnType<typeof useDraggable> {
  const cargo: Cargo = { kind: 'column', ...column };
  return useDraggable({ id: useId(), data: { cargo } });
}

/** The same for what the report can name already: a calculated field, a parameter, a column of its source. */
export function useValueDrag(value: NamedValue): ReturnType<typeof useDraggable> {
  const cargo: Cargo = { kind: 'value', ...value };
  return useDraggable({ id: useId(), data: { cargo } });
}
