import type { ResolvedStyle } from '../../model/style.ts';
import { withoutInvisibles } from './characters.ts';
import type { Face } from './face.ts';
import { candidateFaces } from './fallback-faces.ts';
import type { FontBook } from './font-book.ts';

/** A style with the faces that it is set in. Whatever needs a face throws `Pending` until that has loaded. */
export class TypeCase {
  readonly rowHeight: number;
  readonly #fonts: FontBook;
  readonly #facesByLetter = new Map<string, Face>();
  #ownFace: Face | undefined;

  constructor(
    fonts: FontBook,
    readonly style: ResolvedStyle,
  ) {
    this.rowHeight = style.size * style.lineHeight;
    this.#fonts = fonts;
  }

  get face(): Face {
    this.#ownFace ??= this.#fonts.face(this.#fonts.faceIdOf(this.style));
    return this.#ownFace;
  }

  /** From the top of a row, in which the face's ascent and descent are centred. */
  get baseline(): number {
    const { ascent, descent } = this.face.metrics;
    return (this.rowHeight + this.points(ascent + descent)) / 2;
  }

  points(fontUnits: number): number {
    return (fontUnits * this.style.size) / this.face.metrics.unitsPerEm;
  }

  /** The first face that has both the letter and its marks; failing that the letter; failing that the style's own. */
  faceFor(letter: string): Face {
    const known = this.#facesByLetter.get(letter);
    if (known) return known;
    const characters = [...withoutInvisibles(letter)];
    const face = this.#faceWith(characters, letter) ?? this.#faceWith(characters.slice(0, 1), letter) ?? this.face;
    this.#facesByLetter.set(letter, face);
    return face;
  }

  #faceWith(characters: readonly string[], letter: string): Face | undefined {
    for (const id of candidateFaces(letter, this.face.id, this.style)) {
      const face = this.#fonts.face(id);
      if (characters.every((character) => face.has(character))) return face;
    }
    return undefined;
  }
}
