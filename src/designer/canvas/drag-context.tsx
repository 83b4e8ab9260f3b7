import {
  type Announcements,
  type CollisionDetection,
  DndContext,
  DragOverlay,
  KeyboardSensor,
  PointerSensor,
  useDndContext,
  useSensor,
  useSensors,
} from '@dnd-kit/core';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { canvasStore } from './canvas-store.ts';
import { cargoLabel, cargoOf, SURFACE_ID } from './cargo.ts';
import styles from './drag-context.module.css';
import { clientPoint } from './geometry/coordinates.ts';

// A press that moves less than this is a click.
const POINTER_OPTIONS = { activationConstraint: { distance: 4 } };
// Enter is left to press buttons.
const KEYBOARD_OPTIONS = { keyboardCodes: { start: ['Space'], cancel: ['Escape', 'Tab'], end: ['Space', 'Enter'] } };
// The paper's far edge is no reason to scroll sideways while a column is carried across it.
const AUTO_SCROLL = { threshold: { x: 0.04, y: 0.08 } };

// The canvas itself says which line the cargo is over, and what a drop has added.
const announcements: Announcements = {
  onDragStart: ({ active }) => `Picked up ${cargoLabel(cargoOf(active))}.`,
  onDragOver: () => undefined,
  onDragEnd: () => undefined,
  onDragCancel: () => 'Put back.',
};
const screenReaderInstructions = {
  draggable: 'Press Space to pick it up, the arrow keys to choose a line and a place, and Enter to drop it there.',
};

/** The surface needs the very point, which dnd-kit tells nobody but this function. */
const pointOnSurface: CollisionDetection = ({ pointerCoordinates, droppableRects }) => {
  if (!pointerCoordinates) return [];
  const { x, y } = pointerCoordinates;
  const surface = droppableRects.get(SURFACE_ID);
  if (!surface || x < surface.left || x > surface.right || y < surface.top || y > surface.bottom) return [];
  return [{ id: SURFACE_ID, data: { point: clientPoint(x, y) } }];
};

/** Lets columns and tools anywhere inside it be dragged onto the canvas. */
export function DragContext({ children }: { readonly children: ReactNode }): ReactNode {
  const sensors = useSensors(useSensor(PointerSensor, POINTER_OPTIONS), useSensor(KeyboardSensor, KEYBOARD_OPTIONS));
  return (
    <DndContext
      sensors={sensors}
      collisionDetection={pointOnSurface}
      autoScroll={AUTO_SCROLL}
      accessibility={{ announcements, screenReaderInstructions, restoreFocus: false }}
    >
      {children}
      <DragOverlay dropAnimation={null} className={styles.overlay}>
        <CargoChip />
      </DragOverlay>
    </DndContext>
  );
}

/** Over the paper the ghost takes its place. */
function CargoChip(): ReactNode {
  const { active } = useDndContext();
  const hasGhost = useStore(canvasStore, (state) => state.feedback?.ghost !== undefined);
  if (!active) return null;
  return (
    <div className={styles.chip} data-replaced={hasGhost || undefined}>
      {cargoLabel(cargoOf(active))}
    </div>
  );
}
