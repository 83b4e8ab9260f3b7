import { BandwrightError } from '../../model/problem.ts';
import type { Host } from '../host.ts';
import { leavesOf } from '../page/leaves.ts';
import { Pending, settle } from '../page/pending.ts';
import type { Imprint } from '../page/primitives.ts';
import type { FaceOutlines, Outlines } from '../page/sheet.ts';
import { builtInFamily, faceFile } from './built-in-faces.ts';
import { Face } from './face.ts';
import { SUBSETTER_FILE, subsetFont } from './subsetter.ts';

/** The faces that text can be set in, each loaded when it is first needed. */
export class FontBook {
  readonly #readFontFile: Host['readFontFile'];
  readonly #faces = new Map<string, Face>();
  readonly #arrivals = new Map<string, Promise<void>>();
  #subsetter: WebAssembly.Module | undefined;

  constructor(readFontFile: Host['readFontFile']) {
    this.#readFontFile = readFontFile;
  }

  has(font: string): boolean {
    return builtInFamily(font) !== undefined;
  }

  /** Throws `Pending` until the face has loaded. */
  face(id: string): Face {
    const face = this.#faces.get(id);
    if (face) return face;
    // A failed load is forgotten, so that the next run tries again.
    const arrival = this.#arrivals.get(id) ?? this.#load(id).finally(() => this.#arrivals.delete(id));
    this.#arrivals.set(id, arrival);
    throw new Pending(arrival);
  }

  /** The shapes of just the glyphs that these imprints use. */
  async outlines(imprints: Iterable<Imprint>): Promise<Outlines> {
    const outlines = new Map<string, FaceOutlines>();
    for (const [id, used] of glyphsByFace(imprints)) {
      const face = await settle(() => this.face(id));
      const glyphs = new Map([...used].map((glyph) => [glyph, face.outlineOf(glyph)]));
      outlines.set(id, { unitsPerEm: face.metrics.unitsPerEm, glyphs });
    }
    return outlines;
  }

  /** The face's file with only these glyphs, for embedding. They keep their numbers. */
  async subset(face: Face, glyphs: Iterable<number>): Promise<Uint8Array> {
    this.#subsetter ??= await WebAssembly.compile(new Uint8Array(await this.#readFontFile(SUBSETTER_FILE)));
    return subsetFont(this.#subsetter, face.bytes, glyphs);
  }

  async #load(id: string): Promise<void> {
    const file = faceFile(id);
    const face = await Face.read(id, await this.#readFontFile(file));
    if (!face) throw new BandwrightError(`The font file "${file}" is damaged. Install or build Bandwright again.`);
    this.#faces.set(id, face);
  }
}

function glyphsByFace(imprints: Iterable<Imprint>): Map<string, Set<number>> {
  const byFace = new Map<string, Set<number>>();
  for (const { primitives } of imprints) {
    for (const primitive of leavesOf(primitives)) {
      if (primitive.kind !== 'glyphs') continue;
      const used = byFace.get(primitive.face) ?? new Set();
      byFace.set(primitive.face, used);
      for (const glyph of primitive.glyphs) used.add(glyph);
    }
  }
  return byFace;
}
