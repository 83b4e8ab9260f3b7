import type { Piece } from '../elements/printer.ts';
import type { Cursor } from '../formula/formula.ts';
import { fits } from '../page/lengths.ts';
import type { Extent, MeasuredLine } from './measure.ts';

/** How much of a line has printed. */
export interface Begun {
  /** All the pieces of each element. */
  readonly pieces: readonly (readonly Piece[])[];
  /** For each element, how many of them have printed. */
  readonly printed: readonly number[];
  /** Where the rest begins, from the line's top. */
  readonly top: number;
}

/** The part of a line that prints on one page. */
export interface Slice {
  readonly from: Begun;
  readonly height: number;
  /** For each element, the piece after its last on this page. */
  readonly until: readonly number[];
  /** Left out when the line ends here. */
  readonly rest?: Begun;
}

/** A line cut into pieces, of which none has printed. */
export function begin({ line, extents }: MeasuredLine, at: Cursor): Begun {
  const pieces = line.elements.map(({ printer, condition }, index): Piece[] => {
    const { height } = extents[index] as Extent;
    if (condition && !condition.early(at)) return [];
    if (printer.split) return printer.split(at, height);
    return printer.draw ? [{ top: 0, bottom: height, draw: (into) => printer.draw?.(at, height, into) }] : [];
  });
  return { pieces, printed: pieces.map(() => 0), top: 0 };
}

/**
 * Takes the pieces that fit. The rest resumes at the highest piece left over, so rows of unlike heights stay
 * side by side and none is cut. On a fresh page a piece too tall for it is taken anyway, to be scaled.
 */
export function sliceLine(measured: MeasuredLine, from: Begun, room: number, fresh: boolean): Slice {
  const cut = from.top + room;
  let reached = cut;
  let highestLeft = Number.POSITIVE_INFINITY;

  const until = from.pieces.map((own, element) => {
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
  const top = Math.max(from.top, Math.min(highestLeft, reached));
  const rest = ended ? undefined : { pieces: from.pieces, printed: until, top };
  return { from, height: Math.min(room, measured.height - from.top), until, rest };
}

export function takesAPiece({ from, until }: Slice): boolean {
  return until.some((end, element) => end > (from.printed[element] ?? 0));
}

/** The empty height under a line's lowest piece. */
export function gapBelow({ extents, height }: MeasuredLine, { pieces }: Begun): number {
  const bottoms = pieces.map((own, element) => (extents[element] as Extent).y + (own.at(-1)?.bottom ?? -height));
  return Math.max(0, height - Math.max(0, ...bottoms));
}
