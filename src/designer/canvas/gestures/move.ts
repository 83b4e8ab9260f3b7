import { addElement, type Move, moveElements } from '../../../model/edits/elements.ts';
import { bandOf, samePath } from '../../../model/paths.ts';
import type { ReportEdit } from '../../state/document.ts';
import { selectionOf } from '../../state/selection.ts';
import { boundsOf, clamp, type SheetPoint, tidyFrame, upright } from '../geometry/coordinates.ts';
import { type Placed, type Row, rowNear, type Sheet } from '../geometry/sheet.ts';
import { type Guide, guidesFor, type Magnets, snap, snapperFor } from '../geometry/snap.ts';
import type { Drag, Pointer } from './drag.ts';

/** A hand that drags one way wobbles the other way by about this much. */
const WOBBLE_PIXELS = 3;

/** In points. */
export interface Shift {
  readonly x: number;
  readonly y: number;
}

/** Alt leaves the elements where they are and moves copies, which even locked elements allow. */
export function moveDrag(sheet: Sheet, selected: readonly Placed[], held: Placed, from: SheetPoint): Drag {
  const free = selected.filter(({ element }) => !element.locked);
  const staying = selected.filter(({ element }) => element.locked);
  const moving = carry(sheet, free, held.row, from, free);
  const copying = carry(sheet, selected, held.row, from, []);
  return {
    label: 'Move',
    to: (pointer) => {
      if (pointer.alternate) {
        const { shifted, target, guides } = copying(pointer);
        return { label: 'Copy', edit: copies(shifted, target), guides };
      }
      if (held.element.locked) return { hint: 'Locked. Unlock it to move it.' };
      const { shifted, target, guides } = moving(pointer);
      return { edit: moves(shifted, staying, target), guides };
    },
  };
}

export function nudge(selected: readonly Placed[], shift: Shift): ReportEdit {
  const free = selected.filter(({ element }) => !element.locked);
  const shifted = shiftedBy(free, confine(free, shift));
  return (report) => void moveElements(report, shifted);
}

type Shifted = Move & Pick<Placed, 'element' | 'row'>;

interface Carried {
  readonly shifted: readonly Shifted[];
  /** Left out while each keeps to its own line. */
  readonly target?: Row;
  readonly guides: readonly Guide[];
}

/**
 * Elements of one line follow the pointer into any other. Those of several lines of a band go to another band as
 * one block. Those of several bands, such as a column, keep to their lines.
 */
function carry(
  sheet: Sheet,
  load: readonly Placed[],
  home: Row,
  from: SheetPoint,
  lifted: readonly Placed[],
): (pointer: Pointer) => Carried {
  const snapper = snapperFor(sheet, lifted);
  const isInHomeBand = (row: Row): boolean => samePath(bandOf(row.path), bandOf(home.path));
  const isOfOneLine = load.every(({ row }) => row === home);
  const isOfOneBand = load.every(({ row }) => isInHomeBand(row));
  const block = load.map((placed) => ({ ...placed, frame: { ...placed.box, y: placed.box.y - home.top } }));
  const blockBounds = boundsOf(block.map(({ frame }) => frame));
  const homeBounds = boundsOf(load.filter(({ row }) => row === home).map(({ frame }) => frame));
  const wobble = WOBBLE_PIXELS / sheet.scale;

  return ({ at, constrained, free }) => {
    const isAcross = Math.abs(at.x - from.x) >= Math.abs(at.y - from.y);
    const across = constrained && !isAcross ? 0 : at.x - from.x;
    const down = constrained && isAcross ? 0 : at.y - from.y;
    const under = Math.abs(down) <= wobble * 2 ? home : rowNear(sheet, from.y + down);
    const row = isOfOneLine || (isOfOneBand && !isInHomeBand(under)) ? under : home;
    const target = row === home ? undefined : row;
    const carried = target ? block : load;
    const bounds = target ? blockBounds : homeBounds;

    const settle = (magnets: Magnets, start: number, length: number, shift: number): number => {
      if (free) return shift;
      return Math.abs(shift) < wobble ? 0 : snap(magnets, start + shift, length) - start;
    };
    const wantedX = settle(snapper.across, bounds.x, bounds.width, across);
    const wantedY = settle(snapper.down(row), bounds.y, bounds.height, down + home.top - row.top);
    const { x, y } = confine(carried, { x: wantedX, y: wantedY }, target);
    return {
      shifted: shiftedBy(carried, { x, y }),
      target,
      guides: free ? [] : guidesFor(snapper, row, { ...bounds, x: bounds.x + x, y: bounds.y + y }),
    };
  };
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

function shiftedBy(moving: readonly Placed[], { x, y }: Shift): Shifted[] {
  return moving.map(({ frame, ...placed }) => ({
    ...placed,
    frame: tidyFrame({ ...frame, x: frame.x + x, y: frame.y + y }),
  }));
}

/** What stays behind stays selected, unless the others leave its line and so change its path. */
function moves(shifted: readonly Shifted[], staying: readonly Placed[], target?: Row): ReportEdit {
  const kept = target ? [] : staying.map(({ path }) => path);
  return (report) => selectionOf([...kept, ...moveElements(report, shifted, target?.path)]);
}

function copies(shifted: readonly Shifted[], target?: Row): ReportEdit {
  return (report) =>
    selectionOf(
      shifted.map(({ element: { id: _id, ...element }, row, frame }) => {
        const keepsReach = !target && element.height === undefined && frame.y === element.y;
        const copy = { ...element, ...(keepsReach ? { x: frame.x } : frame), locked: false };
        return addElement(report, (target ?? row).path, copy);
      }),
    );
}
