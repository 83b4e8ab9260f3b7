import type { GlyphRun } from '../../engine/page/primitives.ts';
import type { ByteBuffer } from './byte-buffer.ts';

export interface CodedGlyph {
  readonly code: number;
  readonly glyph: number;
  readonly text: string;
}

const BASIC_PLANE = 0x10000;
const LAST_CODE = 0xffff;
/** PDF keeps this code for the missing glyph. It also serves once all others are taken. */
const NO_CODE = 0;
/** Line ends, parentheses and the backslash. Codes avoid these bytes, so that no string needs escaping. */
const RESERVED_BYTES = [0x0a, 0x0d, 0x28, 0x29, 0x5c];

/**
 * The two-byte codes by which content streams call a face's glyphs. There is one for each character
 * rather than each glyph, so that characters which share a glyph are still copied as themselves.
 */
export class FontCodes {
  readonly used: CodedGlyph[] = [];
  readonly #basic = new Uint16Array(BASIC_PLANE);
  readonly #astral = new Map<number, number>();
  #lastCode = NO_CODE;

  constructor(
    readonly face: string,
    readonly name: string,
  ) {}

  write({ glyphs, text }: GlyphRun, into: ByteBuffer): void {
    for (let index = 0, offset = 0; index < glyphs.length; index++) {
      const character = text.codePointAt(offset) ?? 0;
      const isBasic = character < BASIC_PLANE;
      const known = isBasic ? this.#basic[character] : this.#astral.get(character);
      into.uint16(known || this.#assign(character, glyphs[index] ?? 0));
      offset += isBasic ? 1 : 2;
    }
  }

  #assign(character: number, glyph: number): number {
    let code = this.#lastCode + 1;
    while (RESERVED_BYTES.includes(code >> 8) || RESERVED_BYTES.includes(code & 0xff)) code++;
    if (code > LAST_CODE) return NO_CODE;
    this.#lastCode = code;
    if (character < BASIC_PLANE) this.#basic[character] = code;
    else this.#astral.set(character, code);
    this.used.push({ code, glyph, text: String.fromCodePoint(character) });
    return code;
  }
}
