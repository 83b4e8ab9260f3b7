import type { Piece } from '../elements/printer.ts';
import type { Cursor } from '../formula/formula.ts';
import { fits } from '../page/lengths.ts';
import type { Extent, MeasuredLine } from './measure.ts';

/** How much of a line has printed. */
export interface Progress {
  /** Where the rest begins, from the line's top. */
  readonly top: number;
  /** For each element, how many of its pieces. */
  readonly printed: readonly number[];
}

/** The part of a line that prints on one page. */
export interface Slice {
  /** All the pieces of each element. */
  readonly pieces: readonly (readonly Piece[])[];
  readonly from: Progress;
  readonly height: number;
  /** For each element, the piece after its last on this page. */
  readonly until: readonly number[];
  /** Left out when the line ends here. */
  readonly rest?: Progress;
}

export const UNBEGUN: Progress = { top: 0, printed: [] };

/** The pieces of each element of a line. */
export function piecesOf({ line, extents }: MeasuredLine, at: Cursor): Piece[][] {
  return line.elements.map(({ printer }, index) => {
    const { height } = extents[index] as Extent;
    if (printer.split) return printer.split(at, height);
    return printer.draw ? [{ top: 0, bottom: height, draw: (into) => printer.draw?.(at, height, into) }] : [];
  });
}

/**
 * Takes the pieces that fit. The rest resumes at the highest piece left over, so rows of unlike heights stay
 * side by side and none is cut. On a fresh page a piece too tall for it is taken anyway, to be scaled.
 */
export function sliceLine(
  measured: MeasuredLine,
  pieces: readonly (readonly Piece[])[],
  from: Progress,
  room: number,
  fresh: boolean,
): Slice {
  const cut = from.top + room;
  let reached = cut;
  let highestLeft = Number.POSITIVE_INFINITY;

  const until = pieces.map((own, element) => {
    const { y } = measured.extents[element] as Extent;
    let index = from.printed[element] ?? 0;
    for (let piece = own[index]; piece; piece = own[++index]) {
      const bottom = Math.min(y + piece.bottom, measured.height);
      if (!fits(bottom, cut) && !(fresh && fits(y + piece.top, from.top))) {
        highestLeft = Math.min(highestLeft, y + piece.top);
        break;
      }
      reached = Math.max(reached, bottom);
    }
    return index;
  });

  const ended = highestLeft === Number.POSITIVE_INFINITY && fits(measured.height, reached);
  const rest = ended ? undefined : { top: Math.max(from.top, Math.min(highestLeft, reached)), printed: until };
  return { pieces, from, height: Math.min(room, measured.height - from.top), until, rest };
}

export function takesAPiece({ from, until }: Slice): boolean {
  return until.some((end, element) => end > (from.printed[element] ?? 0));
}
