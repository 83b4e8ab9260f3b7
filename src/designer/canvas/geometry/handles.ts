import { type SheetPoint, sheetPoint } from './coordinates.ts';
import type { Placed } from './sheet.ts';

/** A place on a frame, as shares of its width and height. At 0.5 it leaves that direction alone. */
export interface Handle {
  readonly across: 0 | 0.5 | 1;
  readonly down: 0 | 0.5 | 1;
}

const ENDS: readonly Handle[] = [
  { across: 0, down: 0 },
  { across: 1, down: 1 },
];
const CORNERS: readonly Handle[] = [...ENDS, { across: 1, down: 0 }, { across: 0, down: 1 }];

const END_REACH_PIXELS = 6;
const EDGE_REACH_PIXELS = 4;

/** The handles that are drawn. The sides of a box can be taken anywhere along their length. */
export function handlePoints({ element, box }: Placed): SheetPoint[] {
  if (element.locked) return [];
  const handles = element.type === 'line' ? ENDS : CORNERS;
  return handles.map(({ across, down }) => sheetPoint(box.x + across * box.width, box.y + down * box.height));
}

export function handleAt(placed: Placed, point: SheetPoint, scale: number): Handle | undefined {
  if (placed.element.locked) return undefined;
  if (placed.element.type === 'line') {
    const isNear = (end: SheetPoint): boolean =>
      Math.hypot(end.x - point.x, end.y - point.y) * scale <= END_REACH_PIXELS;
    return ENDS[handlePoints(placed).findLastIndex(isNear)];
  }
  const across = sideAt(point.x - placed.box.x, placed.box.width, EDGE_REACH_PIXELS / scale);
  const down = sideAt(point.y - placed.box.y, placed.box.height, EDGE_REACH_PIXELS / scale);
  if (across === undefined || down === undefined || (across === 0.5 && down === 0.5)) return undefined;
  return { across, down };
}

function sideAt(offset: number, length: number, reach: number): Handle['across'] | undefined {
  if (offset < -reach || offset > length + reach) return undefined;
  // However small the box, most of its inside is for moving it.
  const inward = Math.min(reach, length / 5);
  if (offset >= length - inward) return 1;
  return offset <= inward ? 0 : 0.5;
}
