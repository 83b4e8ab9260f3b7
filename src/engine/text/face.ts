import type { Font, Face as FontFile } from 'harfbuzzjs';
import type { GlyphOutline } from '../page/sheet.ts';
import { END_OF_PLAIN, isPlain } from './characters.ts';
import { tableTags } from './font-file.ts';
import { type ShapedCluster, Shaper } from './shaper.ts';

/** The box that a face draws for a character it lacks. */
export const MISSING_GLYPH = 0;

const UNREAD = -1;
const BASIC_PLANE = 0x10000;
const MOST_GLYPHS = 0x10000;
const HEAD_SIZE = 54;
const HHEA_SIZE = 36;

/** A line under or through text: the height of its top edge above the baseline, and its thickness. */
export interface Decoration {
  readonly offset: number;
  readonly thickness: number;
}

/** In font units, with y upward: `descent` is negative. */
interface FaceMetrics {
  readonly unitsPerEm: number;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  readonly underline: Decoration;
  readonly strike: Decoration;
}

/** One font file. HarfBuzz is asked once for each character and glyph; after that a table answers. */
export class Face {
  /** By UTF-16 unit. NaN for a character that is not plain or not in this face, so that any sum with it is NaN. */
  readonly plainAdvances = new Float32Array(END_OF_PLAIN).fill(Number.NaN);
  readonly #font: Font;
  readonly #glyphs = new Int32Array(BASIC_PLANE).fill(UNREAD);
  readonly #advances = new Int32Array(MOST_GLYPHS).fill(UNREAD);
  readonly #outlines = new Map<number, GlyphOutline>();
  readonly #plainClusters = new Map<string, ShapedCluster>();

  private constructor(
    readonly id: string,
    readonly bytes: Uint8Array,
    readonly metrics: FaceMetrics,
    readonly hasTrueTypeOutlines: boolean,
    readonly shaper: Shaper,
    font: Font,
  ) {
    this.#font = font;
    for (let code = 0; code < END_OF_PLAIN; code++) {
      const glyph = isPlain(code) ? this.glyphOf(code) : MISSING_GLYPH;
      if (glyph !== MISSING_GLYPH) this.plainAdvances[code] = this.advanceOf(glyph);
    }
  }

  /** Gives nothing if the bytes are no font. */
  static async read(id: string, bytes: Uint8Array): Promise<Face | undefined> {
    const tags = tableTags(bytes);
    if (!tags) return undefined;
    const harfBuzz = await import('harfbuzzjs');
    const file = new harfBuzz.Face(new harfBuzz.Blob(bytes));
    if (file.collectUnicodes().length === 0 || !hasHeaders(file)) return undefined;
    const font = new harfBuzz.Font(file);
    const { ascender, descender } = font.hExtents();
    const metric = (name: keyof typeof harfBuzz.MetricsTag): number =>
      font.getMetricPositionWithFallback(harfBuzz.MetricsTag[name]);
    const metrics = {
      unitsPerEm: file.upem,
      ascent: ascender,
      descent: descender,
      capHeight: metric('CAP_HEIGHT'),
      underline: { offset: metric('UNDERLINE_OFFSET'), thickness: metric('UNDERLINE_SIZE') },
      strike: { offset: metric('STRIKEOUT_OFFSET'), thickness: metric('STRIKEOUT_SIZE') },
    };
    return new Face(id, bytes, metrics, tags.has('glyf'), new Shaper(harfBuzz, font), font);
  }

  has(character: string): boolean {
    return this.glyphOf(character.codePointAt(0) ?? 0) !== MISSING_GLYPH;
  }

  /** Gives nothing unless the letter is one plain character of this face. */
  plainCluster(letter: string): ShapedCluster | undefined {
    const known = this.#plainClusters.get(letter);
    if (known) return known;
    const code = letter.charCodeAt(0);
    const advance = this.plainAdvances[code] ?? Number.NaN;
    if (letter.length > 1 || Number.isNaN(advance)) return undefined;
    const glyphs = [{ glyph: this.glyphOf(code), x: 0, y: 0 }];
    const cluster = { text: letter, glyphs, advance: advance / this.metrics.unitsPerEm };
    this.#plainClusters.set(letter, cluster);
    return cluster;
  }

  glyphOf(codePoint: number): number {
    const known = this.#glyphs[codePoint] ?? UNREAD;
    if (known !== UNREAD) return known;
    const glyph = this.#font.nominalGlyph(codePoint) ?? MISSING_GLYPH;
    if (codePoint < BASIC_PLANE) this.#glyphs[codePoint] = glyph;
    return glyph;
  }

  advanceOf(glyph: number): number {
    const known = this.#advances[glyph] ?? UNREAD;
    if (known !== UNREAD) return known;
    const advance = this.#font.glyphHAdvance(glyph);
    this.#advances[glyph] = advance;
    return advance;
  }

  outlineOf(glyph: number): GlyphOutline {
    const outline = this.#outlines.get(glyph) ?? {
      path: this.#font.glyphToPath(glyph),
      advance: this.advanceOf(glyph),
    };
    this.#outlines.set(glyph, outline);
    return outline;
  }

  /** A copy of one of the file's OpenType tables. */
  table(tag: string): DataView | undefined {
    const bytes = this.#font.face.referenceTable(tag);
    return bytes && new DataView(bytes.slice().buffer);
  }
}

/** Embedding reads these tables at fixed offsets. */
function hasHeaders(file: FontFile): boolean {
  const sizeOf = (tag: string): number => file.referenceTable(tag)?.length ?? 0;
  return sizeOf('head') >= HEAD_SIZE && sizeOf('hhea') >= HHEA_SIZE;
}
