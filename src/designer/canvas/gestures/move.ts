import { type Move, moveElements } from '../../../model/edits/elements.ts';
import type { ReportEdit } from '../../state/document.ts';
import { selectionOf } from '../../state/selection.ts';
import { boundsOf, clamp, type SheetPoint, tidyFrame, upright } from '../geometry/coordinates.ts';
import { type Placed, type Row, rowNear, type Sheet } from '../geometry/sheet.ts';
import { guidesFor, type Magnets, snap, snapperFor } from '../geometry/snap.ts';
import type { Drag } from './drag.ts';

/** A hand that drags one way wobbles the other way by about this much. */
const WOBBLE_PIXELS = 3;

/** Elements of one line follow the pointer into other lines. Those of several lines, such as a column, keep to their own. */
export function moveDrag(sheet: Sheet, moving: readonly Placed[], held: Placed, from: SheetPoint): Drag {
  const snapper = snapperFor(sheet, moving);
  const home = held.row;
  const mayLeave = moving.every(({ row }) => row === home);
  const bounds = boundsOf(moving.filter(({ row }) => row === home).map(({ frame }) => frame));
  const wobble = WOBBLE_PIXELS / sheet.scale;

  return {
    label: 'Move',
    to: ({ at, constrained, free }) => {
      const isAcross = Math.abs(at.x - from.x) >= Math.abs(at.y - from.y);
      const across = constrained && !isAcross ? 0 : at.x - from.x;
      const down = constrained && isAcross ? 0 : at.y - from.y;
      const staysHome = !mayLeave || Math.abs(down) <= wobble * 2;
      const row = staysHome ? home : rowNear(sheet, from.y + down);

      const settle = (magnets: Magnets, start: number, length: number, shift: number): number => {
        if (free) return shift;
        return Math.abs(shift) < wobble ? 0 : snap(magnets, start + shift, length) - start;
      };
      const wantedX = settle(snapper.across, bounds.x, bounds.width, across);
      const wantedY = settle(snapper.down(row), bounds.y, bounds.height, down + home.top - row.top);
      const target = row === home ? undefined : row;
      const { x, y } = confine(moving, { x: wantedX, y: wantedY }, target);
      return {
        edit: shifting(moving, { x, y }, target),
        guides: free ? [] : guidesFor(snapper, row, { ...bounds, x: bounds.x + x, y: bounds.y + y }),
      };
    },
  };
}

/** In points. */
export interface Shift {
  readonly x: number;
  readonly y: number;
}

export function nudge(moving: readonly Placed[], shift: Shift): ReportEdit {
  return shifting(moving, confine(moving, shift));
}

/** Keeps everything within its line. What already sticks out is not pulled in. */
function confine(moving: readonly Placed[], shift: Shift, target?: Row): Shift {
  const bounds = boundsOf(moving.map(({ frame }) => frame));
  if (target) {
    return {
      x: clamp(shift.x, -bounds.x, target.width - bounds.x - bounds.width),
      y: clamp(shift.y, -bounds.y, (target.line?.height ?? 0) - bounds.y - bounds.height),
    };
  }

  const roomsRight = moving.map(({ row, frame }) => row.width - upright(frame).x - Math.abs(frame.width));
  const x = clamp(shift.x, Math.min(0, -bounds.x), Math.max(0, Math.min(...roomsRight)));
  const roomsBelow = moving.map(({ row, frame }) => row.height - upright(frame).y - Math.abs(frame.height));
  return { x, y: clamp(shift.y, Math.min(0, -bounds.y), Math.max(0, Math.min(...roomsBelow))) };
}

function shifting(moving: readonly Placed[], shift: Shift, target?: Row): ReportEdit {
  const moves = moving.map(
    ({ path, frame }): Move => ({ path, frame: tidyFrame({ ...frame, x: frame.x + shift.x, y: frame.y + shift.y }) }),
  );
  return (report) => selectionOf(moveElements(report, moves, target?.path));
}
