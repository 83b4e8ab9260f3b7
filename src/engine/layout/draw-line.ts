import type { ProblemLog } from '../../model/problem-log.ts';
import type { Piece } from '../elements/printer.ts';
import { fits } from '../page/lengths.ts';
import type { Imprint, Primitive } from '../page/primitives.ts';
import { transformed } from '../page/transform.ts';
import { backdropHeight, type Extent } from './measure.ts';
import { type Begun, begin, type Slice } from './slice.ts';
import type { Spot } from './spots.ts';

const TOO_TALL = 'It is taller than a page and cannot be broken, so it is scaled to fit. Make it shorter.';

export function drawLineBackdrop({ measured: { line }, x, y, height, at }: Spot, into: Imprint[]): void {
  if (!line.backdrop) return;
  const primitives: Primitive[] = [];
  line.backdrop(at, height, primitives);
  into.push({ origin: line.path, record: at.position, x, y, width: line.width, height, primitives });
}

export function drawElements(spot: Spot, log: ProblemLog, into: Imprint[]): void {
  if (spot.slice) drawSlice(spot, spot.slice, log, into);
  else drawWhole(spot, into);
}

function drawWhole({ measured, x: left, y: top, at }: Spot, into: Imprint[]): void {
  let index = 0;
  for (const element of measured.line.elements) {
    const extent = measured.extents[index++] as Extent;
    const { path, x, width, printer, condition } = element;
    if (condition && !condition.final(at)) continue;
    const height = backdropHeight(element, extent, measured.height);
    const primitives: Primitive[] = [];
    printer.backdrop?.(at, height, primitives);
    printer.draw?.(at, extent.height, primitives);
    into.push({ origin: path, record: at.position, x: left + x, y: top + extent.y, width, height, primitives });
  }
}

function drawSlice(spot: Spot, { from, until, height }: Slice, log: ProblemLog, into: Imprint[]): void {
  const { measured, at } = spot;
  const pieces = measured.line.readsPage ? cutAgain(spot, from) : from.pieces;
  for (const [index, element] of measured.line.elements.entries()) {
    const extent = measured.extents[index] as Extent;
    const top = Math.max(extent.y, from.top);
    const bottom = Math.min(extent.y + backdropHeight(element, extent, measured.height), from.top + height);
    const taken = (pieces[index] ?? []).slice(from.printed[index], until[index]);
    // What began under a condition goes on, as when a field that prints once continues on the next page.
    const hidden = !from.printed[index] && element.condition?.final(at) === false;
    if (hidden || (bottom <= top && taken.length === 0)) continue;

    const primitives: Primitive[] = [];
    element.printer.backdrop?.(at, bottom - top, primitives);
    for (const own of taken) {
      const piece = own === taken[0] && from.printed[index] && from.repeats ? reprised(own) : own;
      const scale = fits(piece.bottom - piece.top, height) ? 1 : height / (piece.bottom - piece.top);
      if (scale < 1) log.warn('scaled', element.path, TOO_TALL, at.position);
      drawPiece(piece, scale, extent.y + piece.top - top, primitives);
    }
    const box = { x: spot.x + element.x, y: spot.y + top - from.top, width: element.width, height: bottom - top };
    into.push({ origin: element.path, record: at.position, ...box, primitives });
  }
}

/** The pieces were cut before the page count was known. They are cut again, unless that would lose or add a row. */
function cutAgain({ measured, at }: Spot, from: Begun): Begun['pieces'] {
  return begin(measured, at).pieces.map((own, index) => {
    const earlier = from.pieces[index] ?? [];
    return own.length === earlier.length ? own : earlier;
  });
}

function reprised(piece: Piece): Piece {
  const { reprise, top, bottom } = piece;
  return reprise ? { top: top - reprise.height, bottom, draw: reprise.draw } : piece;
}

function drawPiece(piece: Piece, scale: number, y: number, into: Primitive[]): void {
  const primitives: Primitive[] = [];
  piece.draw(primitives);
  for (const primitive of primitives) into.push(transformed(primitive, scale, 0, y - piece.top * scale));
}
