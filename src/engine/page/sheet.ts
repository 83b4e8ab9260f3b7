import type { Page } from './primitives.ts';

export interface GlyphOutline {
  /** SVG path data, in font units with y upward. */
  readonly path: string;
  readonly advance: number;
}

export interface FaceOutlines {
  readonly unitsPerEm: number;
  readonly glyphs: ReadonlyMap<number, GlyphOutline>;
}

/** By face id. With these a canvas needs no font, and so cannot set text differently from the PDF. */
export type Outlines = ReadonlyMap<string, FaceOutlines>;

/** A page with all that is needed to paint it on another thread. */
export interface Sheet {
  readonly page: Page;
  readonly outlines: Outlines;
}
