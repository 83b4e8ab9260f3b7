import { MaskError } from './mask-error.ts';
import { charactersOf, quoted } from './text.ts';

const PIECE = /"([^"]*)"|([x!])(?:\((\d+)\))?|./gisu;
const LONGEST_RUN = 32_000;

/** A literal, or a run of places. */
type Piece = string | { readonly length: number; readonly capitals: boolean };

function piecesOf(mask: string): Piece[] {
  return [...mask.matchAll(PIECE)].map(([written, inQuotes, place, times = '1']) =>
    place === undefined ? (inQuotes ?? written) : { length: Number(times), capitals: place === '!' },
  );
}

export function isTextPicture(mask: string): boolean {
  return piecesOf(mask).some((piece) => typeof piece !== 'string');
}

/** `x(20)`, `!(3)`, `(xxx) xxx-xxxx`. Places that the text does not reach are blank, but none trails. */
export function textPicture(mask: string): (text: string) => string {
  const pieces = piecesOf(mask);
  if (pieces.some(({ length }) => length > LONGEST_RUN)) {
    throw new MaskError(`The mask ${quoted(mask)} repeats too often. Keep a count to ${LONGEST_RUN}.`);
  }
  return (text) => {
    const characters = charactersOf(text);
    let printed = '';
    let used = 0;
    let blanks = 0;
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        printed += ' '.repeat(blanks) + piece;
        blanks = 0;
        continue;
      }
      const taken = [...characters.slice(used, used + piece.length)];
      printed += piece.capitals ? taken.join('').toUpperCase() : taken.join('');
      used += piece.length;
      blanks += piece.length - taken.length;
    }
    return printed;
  };
}
