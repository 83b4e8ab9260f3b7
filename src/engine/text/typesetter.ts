import type { ResolvedStyle } from '../../model/style.ts';
import { TOLERANCE } from '../page/lengths.ts';
import type { Primitive, Shape } from '../page/primitives.ts';
import type { StyledText } from '../values/styled-text.ts';
import { faceId } from './built-in-faces.ts';
import { paragraphsOf, withoutInvisibles } from './characters.ts';
import { type Decoration, type Face, MISSING_GLYPH } from './face.ts';
import type { FontBook } from './font-book.ts';
import { wrap } from './wrap.ts';

const SPACE = 0x20;

export interface TextRow {
  readonly text: string;
  /** One for each character of `text`. */
  readonly glyphs: readonly number[];
  /** Spaces at the end of a row do not count. */
  readonly width: number;
  readonly height: number;
  /** The characters that no font has, each once. They draw as boxes. */
  readonly missing?: string;
  /** Whether its paragraph reads from the right. */
  readonly rightToLeft?: boolean;
}

/** Sets text in one style. Every method throws `Pending` until the style's face has loaded. */
export class Typesetter {
  readonly rowHeight: number;
  readonly #fonts: FontBook;
  readonly #style: ResolvedStyle;
  #loadedFace: Face | undefined;

  constructor(fonts: FontBook, style: ResolvedStyle) {
    this.rowHeight = style.size * style.lineHeight;
    this.#fonts = fonts;
    this.#style = style;
  }

  /** At least one row, even of empty text. A `width` of `Infinity` breaks at line ends only. */
  rows(text: string | StyledText, width: number): TextRow[] {
    if (typeof text !== 'string') return this.rows(text.plain, width);
    const plainWidth = this.#plainWidth(text);
    if (plainWidth <= width + TOLERANCE) return [this.#plainRow(text, plainWidth)];
    return this.#wrap(text, width).map((row) => this.#row(row));
  }

  rowCount(text: string | StyledText, width: number): number {
    if (typeof text !== 'string') return this.rowCount(text.plain, width);
    return this.#plainWidth(text) <= width + TOLERANCE ? 1 : this.#wrap(text, width).length;
  }

  justified(row: TextRow, _width: number): TextRow {
    return row;
  }

  /** One row. If that is not all of the text, it ends in an ellipsis. */
  cut(text: string | StyledText, width: number): TextRow {
    const [first, second] = this.rows(text, width) as [TextRow, TextRow?];
    return second ? this.#row(`${first.text}…`) : first;
  }

  /** Centres the face's ascent and descent in the row. `scale` shrinks the text and leaves the baseline where it is. */
  draw(row: TextRow, x: number, top: number, into: Primitive[], scale = 1): void {
    if (row.glyphs.length === 0) return;
    const { id, metrics } = this.#face;
    const { size, color, underline, strike } = this.#style;
    const y = top + (row.height + this.#points(metrics.ascent + metrics.descent)) / 2;
    into.push({ kind: 'glyphs', x, y, face: id, size: size * scale, color, glyphs: row.glyphs, text: row.text });
    if (underline) into.push(this.#decoration(metrics.underline, row, x, y, scale));
    if (strike) into.push(this.#decoration(metrics.strike, row, x, y, scale));
  }

  get #face(): Face {
    this.#loadedFace ??= this.#fonts.face(faceId(this.#style));
    return this.#loadedFace;
  }

  #points(fontUnits: number): number {
    return (fontUnits * this.#style.size) / this.#face.metrics.unitsPerEm;
  }

  /** Nearly every cell is plain text that can be set as it stands. For any other this is NaN, which fits no width. */
  #plainWidth(text: string): number {
    const { plainAdvances } = this.#face;
    let code = 0;
    let advance = 0;
    for (let index = 0; index < text.length; index++) {
      code = text.charCodeAt(index);
      advance += plainAdvances[code] ?? Number.NaN;
    }
    return code === SPACE ? Number.NaN : this.#points(advance);
  }

  #plainRow(text: string, width: number): TextRow {
    const face = this.#face;
    const glyphs = new Array<number>(text.length);
    for (let index = 0; index < text.length; index++) glyphs[index] = face.glyphOf(text.charCodeAt(index));
    return { text, glyphs, width, height: this.rowHeight };
  }

  #wrap(text: string, width: number): string[] {
    const measure = (piece: string): number => {
      const plainWidth = this.#plainWidth(piece);
      return Number.isNaN(plainWidth) ? this.#row(piece).width : plainWidth;
    };
    return paragraphsOf(text).flatMap((paragraph) => wrap(paragraph, width + TOLERANCE, measure));
  }

  #row(characters: string): TextRow {
    const face = this.#face;
    const text = withoutInvisibles(characters);
    const glyphs: number[] = [];
    let advance = 0;
    let missing = '';
    for (const character of text) {
      const glyph = face.glyphOf(character.codePointAt(0) ?? 0);
      if (glyph === MISSING_GLYPH && !missing.includes(character)) missing += character;
      glyphs.push(glyph);
      advance += face.advanceOf(glyph);
    }
    const row = { text, glyphs, width: this.#points(advance), height: this.rowHeight };
    return missing ? { ...row, missing } : row;
  }

  #decoration({ offset, thickness }: Decoration, row: TextRow, x: number, baseline: number, scale: number): Shape {
    const y = baseline - this.#points(offset - thickness / 2) * scale;
    return {
      kind: 'shape',
      steps: [
        ['M', x, y],
        ['L', x + row.width * scale, y],
      ],
      stroke: { color: this.#style.color, width: this.#points(thickness) * scale },
    };
  }
}
