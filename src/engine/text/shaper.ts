import type * as HarfBuzz from 'harfbuzzjs';

/** In ems from the left end of its cluster, on the baseline, with y upward. */
export interface ShapedGlyph {
  readonly glyph: number;
  readonly x: number;
  readonly y: number;
}

/** Characters and the glyphs that draw them, which cannot be taken apart: a ligature, a syllable, a marked letter. */
export interface ShapedCluster {
  readonly text: string;
  /** Those that take room come first, from the left. */
  readonly glyphs: readonly ShapedGlyph[];
  /** In ems. */
  readonly advance: number;
}

const MOST_WORDS_KEPT = 5000;

/** Turns words into glyphs by a font's own rules. */
export class Shaper {
  readonly #harfBuzz: typeof HarfBuzz;
  readonly #font: HarfBuzz.Font;
  readonly #buffer: HarfBuzz.Buffer;
  readonly #known = new Map<string, ShapedCluster[]>();

  constructor(harfBuzz: typeof HarfBuzz, font: HarfBuzz.Font) {
    this.#harfBuzz = harfBuzz;
    this.#font = font;
    this.#buffer = new harfBuzz.Buffer();
  }

  /** The clusters of text in one script and direction, in reading order. */
  shape(text: string, rightToLeft: boolean): readonly ShapedCluster[] {
    const key = `${rightToLeft ? '<' : '>'}${text}`;
    const known = this.#known.get(key);
    if (known) return known;
    const byStart = [...this.#glyphsByCluster(text, rightToLeft)].sort(([a], [b]) => a - b);
    const clusters = byStart.map(([start, glyphs], index) =>
      this.#cluster(text.slice(start, byStart[index + 1]?.[0]), glyphs),
    );
    if (this.#known.size >= MOST_WORDS_KEPT) this.#known.clear();
    this.#known.set(key, clusters);
    return clusters;
  }

  #glyphsByCluster(text: string, rightToLeft: boolean): Map<number, Positioned[]> {
    const { BufferFlag, Direction, shape } = this.#harfBuzz;
    const buffer = this.#buffer;
    buffer.reset();
    buffer.addText(text);
    buffer.setFlags(BufferFlag.REMOVE_DEFAULT_IGNORABLES);
    buffer.setDirection(rightToLeft ? Direction.RTL : Direction.LTR);
    buffer.guessSegmentProperties();
    shape(this.#font, buffer);
    const byCluster = new Map<number, Positioned[]>();
    for (const glyph of buffer.getGlyphInfosAndPositions()) {
      const glyphs = byCluster.get(glyph.cluster) ?? [];
      glyphs.push(glyph);
      byCluster.set(glyph.cluster, glyphs);
    }
    return byCluster;
  }

  #cluster(text: string, fromLeft: readonly Positioned[]): ShapedCluster {
    const em = this.#font.face.upem;
    const letters: ShapedGlyph[] = [];
    const marks: ShapedGlyph[] = [];
    let pen = 0;
    for (const { codepoint: glyph, xAdvance = 0, xOffset = 0, yOffset = 0 } of fromLeft) {
      (xAdvance === 0 ? marks : letters).push({ glyph, x: (pen + xOffset) / em, y: yOffset / em });
      pen += xAdvance;
    }
    return { text, glyphs: [...letters, ...marks], advance: pen / em };
  }
}

type Positioned = HarfBuzz.GlyphInfo & Partial<HarfBuzz.GlyphPosition>;
