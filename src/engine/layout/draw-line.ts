import type { ProblemLog } from '../../model/problem-log.ts';
import type { Piece } from '../elements/printer.ts';
import type { Cursor } from '../formula/formula.ts';
import { fits } from '../page/lengths.ts';
import type { Imprint, Primitive } from '../page/primitives.ts';
import { transformed } from '../page/transform.ts';
import type { PreparedLine } from './bands.ts';
import { backdropHeight, type Extent, type MeasuredLine } from './measure.ts';
import { piecesOf, type Slice } from './slice.ts';

/** Where a line prints, and for which record. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly at: Cursor;
}

export function drawLine({ line, height: lineHeight, extents }: MeasuredLine, spot: Spot, into: Imprint[]): void {
  drawBackground(line, lineHeight, spot, into);
  let index = 0;
  for (const element of line.elements) {
    const extent = extents[index++] as Extent;
    const { path, x, width, printer } = element;
    const height = backdropHeight(element, extent, lineHeight);
    const primitives: Primitive[] = [];
    printer.backdrop?.(height, primitives);
    printer.draw?.(spot.at, extent.height, primitives);
    into.push({
      origin: path,
      record: spot.at.position,
      x: spot.x + x,
      y: spot.y + extent.y,
      width,
      height,
      primitives,
    });
  }
}

export function drawSlice(measured: MeasuredLine, slice: Slice, spot: Spot, log: ProblemLog, into: Imprint[]): void {
  const { line, extents } = measured;
  const pieces = line.readsPage ? repieced(measured, slice, spot.at) : slice.pieces;
  drawBackground(line, slice.height, spot, into);
  for (const [index, element] of line.elements.entries()) {
    const extent = extents[index] as Extent;
    const top = Math.max(extent.y, slice.from.top);
    const bottom = Math.min(extent.y + backdropHeight(element, extent, measured.height), slice.from.top + slice.height);
    const taken = (pieces[index] ?? []).slice(slice.from.printed[index] ?? 0, slice.until[index]);
    if (bottom <= top && taken.length === 0) continue;

    const primitives: Primitive[] = [];
    element.printer.backdrop?.(bottom - top, primitives);
    for (const piece of taken) {
      const scale = fits(piece.bottom - piece.top, slice.height) ? 1 : slice.height / (piece.bottom - piece.top);
      if (scale < 1) log.warn('scaled', element.path, TOO_TALL, spot.at.position);
      drawPiece(piece, scale, extent.y + piece.top - top, primitives);
    }
    const box = { x: spot.x + element.x, y: spot.y + top - slice.from.top, width: element.width, height: bottom - top };
    into.push({ origin: element.path, record: spot.at.position, ...box, primitives });
  }
}

/** The pieces were cut before the page count was known. They are cut again, unless that would lose or add a row. */
function repieced(measured: MeasuredLine, slice: Slice, at: Cursor): Slice['pieces'] {
  return piecesOf(measured, at).map((own, index) => {
    const earlier = slice.pieces[index] ?? [];
    return own.length === earlier.length ? own : earlier;
  });
}

const TOO_TALL = 'It is taller than a page and cannot be broken, so it is scaled to fit. Make it shorter.';

function drawPiece(piece: Piece, scale: number, y: number, into: Primitive[]): void {
  const primitives: Primitive[] = [];
  piece.draw(primitives);
  for (const primitive of primitives) into.push(transformed(primitive, scale, 0, y - piece.top * scale));
}

function drawBackground({ path, width, backdrop }: PreparedLine, height: number, spot: Spot, into: Imprint[]): void {
  if (!backdrop) return;
  const primitives: Primitive[] = [];
  backdrop(height, primitives);
  into.push({ origin: path, record: spot.at.position, x: spot.x, y: spot.y, width, height, primitives });
}
