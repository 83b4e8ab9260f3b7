import type { GlyphPlacement, GlyphRun } from '../../engine/page/primitives.ts';
import { BandwrightError } from '../../model/problem.ts';
import type { ByteBuffer } from './byte-buffer.ts';

export interface CodedGlyph {
  readonly code: number;
  readonly glyph: number;
  readonly text: string;
  /** In ems, where it is not simply the glyph's advance. */
  readonly width?: number;
}

const BASIC_PLANE = 0x10000;
const LAST_CODE = 0xffff;
/** PDF keeps this code for the missing glyph. */
const NO_CODE = 0;
/** Line ends, parentheses and the backslash. Codes avoid these bytes, so that no string needs escaping. */
const RESERVED_BYTES = [0x0a, 0x0d, 0x28, 0x29, 0x5c];
/** For readers that ignore `ActualText`: an empty mapping would make them guess. */
const SPELLS_NOTHING = { text: '\u200b', width: 0 };

/**
 * The two-byte codes by which content streams call a face's glyphs. A glyph has one for each text that it
 * spells, so that characters and clusters which share a glyph are still copied as themselves.
 */
export class FontCodes {
  readonly used: CodedGlyph[] = [];
  readonly #byCharacter = new Uint16Array(BASIC_PLANE);
  readonly #byCluster = new Map<string, number>();
  #lastCode = NO_CODE;

  constructor(
    readonly face: string,
    readonly name: string,
  ) {}

  /** Writes plain text, in which each UTF-16 unit has one glyph. */
  write({ glyphs, text }: GlyphRun, into: ByteBuffer): void {
    const codes = this.#byCharacter;
    for (let index = 0; index < glyphs.length; index++) {
      const character = text.charCodeAt(index);
      codes[character] ||= this.#assign(glyphs[index] ?? 0, text.charAt(index));
      into.uint16(codes[character] ?? NO_CODE);
    }
  }

  clusterCode(glyph: number, { text, width }: NonNullable<GlyphPlacement['spells']> = SPELLS_NOTHING): number {
    const key = `${glyph} ${width} ${text}`;
    const code = this.#byCluster.get(key) ?? this.#assign(glyph, text, width);
    this.#byCluster.set(key, code);
    return code;
  }

  #assign(glyph: number, text: string, width?: number): number {
    let code = this.#lastCode + 1;
    while (RESERVED_BYTES.includes(code >> 8) || RESERVED_BYTES.includes(code & 0xff)) code++;
    if (code > LAST_CODE) {
      throw new BandwrightError(
        'The report has more different characters than one PDF can hold. Export fewer pages at a time.',
      );
    }
    this.#lastCode = code;
    this.used.push({ code, glyph, text, width });
    return code;
  }
}
