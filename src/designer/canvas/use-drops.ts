import { type DragMoveEvent, useDndMonitor } from '@dnd-kit/core';
import { useRef } from 'react';
import type { ColumnFacts } from '../../engine/instant/column-facts.ts';
import { holdsTotals } from '../../model/edits/elements-from-columns.ts';
import { documentStore } from '../state/document.ts';
import { engine } from '../worker/client.ts';
import { showFeedback } from './canvas-store.ts';
import { type Cargo, cargoLabel, cargoOf } from './cargo.ts';
import type { ClientPoint, SheetPoint } from './geometry/coordinates.ts';
import { type Landing, landingAt, type WantedSize } from './geometry/landing.ts';
import type { Sheet } from './geometry/sheet.ts';
import { placeColumn, placeTool, placeValue, reportFailure } from './placing.ts';
import { TOOLS } from './tools.ts';

interface Carried {
  readonly cargo: Cargo;
  /** A column is sized up while it is on its way. */
  readonly description?: Promise<ColumnFacts>;
  facts?: ColumnFacts;
}

/** Shows where a dragged column or tool would land, and puts it there. */
export function useDrops(sheet: Sheet, locate: (point: ClientPoint) => SheetPoint, onDrop: () => void): void {
  const carrying = useRef<Carried>(undefined);

  const pointOf = ({ collisions }: DragMoveEvent): SheetPoint | undefined => {
    const point: ClientPoint | undefined = collisions?.[0]?.data?.point;
    return point && locate(point);
  };

  const aim = (event: DragMoveEvent): void => {
    const carried = carrying.current;
    const point = pointOf(event);
    if (!carried || !point) {
      showFeedback(undefined);
      return;
    }
    const landing = landingAt(sheet, point, sizeOf(carried));
    const isRule = carried.cargo.kind === 'tool' && carried.cargo.tool === 'line';
    showFeedback({ guides: landing.guides, ghost: { ...landing, isRule, caption: captionOf(carried, landing) } });
  };

  const drop = async ({ cargo, description }: Carried, point: SheetPoint): Promise<void> => {
    const facts = await description;
    const landing = landingAt(sheet, point, sizeOf({ cargo, facts }));
    if (cargo.kind === 'tool') placeTool(cargo.tool, landing);
    else if (facts && cargo.kind === 'value') placeValue(cargo, facts, landing);
    else if (facts && cargo.kind === 'column') await placeColumn(cargo, facts, landing);
    onDrop();
  };

  const putDown = (): void => {
    carrying.current = undefined;
    showFeedback(undefined);
  };

  useDndMonitor({
    onDragStart: ({ active }) => {
      const cargo = cargoOf(active);
      carrying.current = cargo && pickUp(cargo);
    },
    onDragMove: aim,
    onDragOver: aim,
    onDragEnd: (event) => {
      const carried = carrying.current;
      const point = pointOf(event);
      putDown();
      if (carried && point) drop(carried, point).catch(reportFailure);
    },
    onDragCancel: putDown,
  });
}

function pickUp(cargo: Cargo): Carried {
  if (cargo.kind === 'tool') return { cargo };
  const { library, reportIndex } = documentStore.getState();
  const description =
    cargo.kind === 'value'
      ? engine.describeValue(library, reportIndex, cargo)
      : engine.describeColumn(library, cargo.table, cargo.column, cargo.database);
  const carried: Carried = { cargo, description };
  // A failure is told when the column is dropped, if it ever is.
  description.then((facts) => Object.assign(carried, { facts })).catch(() => undefined);
  return carried;
}

function sizeOf({ cargo, facts }: Carried): WantedSize {
  if (cargo.kind === 'tool') return TOOLS[cargo.tool].size;
  if (!facts) return TOOLS.field.size;
  return facts.picture ? { ...TOOLS.image.size, width: facts.width } : { width: facts.width };
}

function captionOf({ cargo, facts }: Carried, { row }: Landing): string {
  const label = cargoLabel(cargo);
  return facts?.mayTotal && holdsTotals(row.path) ? `Sum of ${label}` : label;
}
