import { useDraggable } from '@dnd-kit/core';
import { useId } from 'react';
import type { Cargo, DraggedColumn } from './cargo.ts';

/** Makes a row draggable onto the canvas: give it `setNodeRef`, `listeners` and `attributes`. */
export function useColumnDrag(column: DraggedColumn): ReturnType<typeof useDraggable> {
  const cargo: Cargo = { kind: 'column', ...column };
  return useDraggable({ id: useId(), data: { cargo } });
}
