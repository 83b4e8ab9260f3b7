import { USUAL_LINE_HEIGHT } from '../../../model/edits/lines.ts';
import type { ElementType } from '../../../model/element.ts';
import { clamp, type SheetPoint, tidyFrame, upright } from '../geometry/coordinates.ts';
import { rowNear, type Sheet } from '../geometry/sheet.ts';
import { guidesFor, snap, snapperFor } from '../geometry/snap.ts';
import type { Drag } from './drag.ts';
import { straightness, withEndAt } from './resize.ts';

/** A box drawn thinner than this was a stroke to give its length only. */
const THINNEST_BOX = 4;

/** Drawing moves only a ghost; the element is made where the ghost is let go. */
export function drawDrag(sheet: Sheet, tool: ElementType, from: SheetPoint): Drag {
  const row = rowNear(sheet, from.y);
  const snapper = snapperFor(sheet, []);
  const { printable } = sheet.paper;
  const isRule = tool === 'line';

  const settle = (point: SheetPoint, free: boolean): { x: number; y: number } => ({
    x: clamp(free ? point.x : snap(snapper.across, point.x), 0, row.width),
    y: clamp(free ? point.y - row.top : snap(snapper.down(row), point.y - row.top), 0, printable.height),
  });

  return {
    label: 'Draw',
    to: ({ at, constrained, free }) => {
      const start = { ...settle(from, free), width: 0, height: 0 };
      const end = settle(at, free);
      const tolerance = isRule ? straightness(sheet, constrained, free) : 0;
      const stroke = withEndAt(start, { across: 1, down: 1 }, end.x, end.y, tolerance);
      const box = upright(stroke);
      const width = Math.max(box.width, THINNEST_BOX);
      const height = box.height < THINNEST_BOX ? USUAL_LINE_HEIGHT : box.height;
      const frame = tidyFrame(isRule ? stroke : { ...box, width, height });
      const guides = free ? [] : guidesFor(snapper, row, frame);
      return { guides, ghost: { row, frame, guides, isRule } };
    },
  };
}
