import type { Cursor } from '../formula/formula.ts';
import { fits } from '../page/lengths.ts';
import type { Band, PreparedElement, PreparedLine } from './bands.ts';

/** Where an element stands in its line for one record. */
export interface Extent {
  readonly y: number;
  readonly height: number;
}

export interface MeasuredLine {
  readonly line: PreparedLine;
  readonly height: number;
  /** One for each element. */
  readonly extents: readonly Extent[];
}

export interface MeasuredBand {
  readonly lines: readonly MeasuredLine[];
  readonly height: number;
}

export function measureBand(band: Band, at: Cursor): MeasuredBand {
  const lines: MeasuredLine[] = [];
  let height = 0;
  for (const line of band) {
    const measured = measureLine(line, at);
    lines.push(measured);
    height += measured.height;
  }
  return { lines, height };
}

function measureLine(line: PreparedLine, at: Cursor): MeasuredLine {
  let heights: number[] | undefined;
  let index = 0;
  for (const element of line.elements) {
    const needed = element.printer.measure?.(at) ?? 0;
    if (!fits(needed, element.height)) {
      heights ??= line.elements.map(({ height }) => height);
      heights[index] = needed;
    }
    index++;
  }
  return heights ? grownLine(line, heights) : { line, height: line.height, extents: line.elements };
}

/** Elements below one that grew move down, and the room under the lowest stays as designed. */
function grownLine(line: PreparedLine, heights: readonly number[]): MeasuredLine {
  const boxes = line.elements.map((element, index) => ({ element, y: element.y, height: heights[index] as number }));
  const downward = boxes.toSorted((a, b) => a.y - b.y);
  for (const [index, box] of downward.entries()) {
    for (const earlier of downward.slice(0, index)) {
      if (!liesAbove(earlier.element, box.element)) continue;
      const push = bottomOf(earlier) - bottomOf(earlier.element);
      box.y = Math.max(box.y, box.element.y + push);
    }
  }
  const roomBelow = Math.max(0, line.height - Math.max(...line.elements.map(bottomOf)));
  return { line, height: Math.max(line.height, Math.max(...boxes.map(bottomOf)) + roomBelow), extents: boxes };
}

function liesAbove(upper: PreparedElement, lower: PreparedElement): boolean {
  return upper.y < lower.y && fits(bottomOf(upper), lower.y);
}

export function bottomOf({ y, height }: Extent): number {
  return y + height;
}

/** How far down an element's background and border reach. */
export function backdropHeight(element: PreparedElement, extent: Extent, lineHeight: number): number {
  return element.stretches ? Math.max(extent.height, lineHeight - extent.y) : extent.height;
}
