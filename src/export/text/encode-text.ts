import { decodeAs } from '../../model/decode-text.ts';
import { BandwrightError } from '../../model/problem.ts';
import type { TextOptions } from '../formats.ts';

type Encoding = NonNullable<TextOptions['encoding']>;

export function encoderFor(encoding: Encoding): (text: string) => Uint8Array {
  if (encoding === 'utf-8') return (text) => new TextEncoder().encode(text);
  if (encoding === 'utf-16le') {
    return (text) =>
      Uint8Array.from({ length: 2 * text.length }, (_, index) => text.charCodeAt(index >> 1) >> (8 * (index % 2)));
  }
  const every = Uint8Array.from({ length: encoding === 'ascii' ? 128 : 256 }, (_, byte) => byte);
  const bytes = new Map(Array.from(decodeAs(every, 'windows-1252'), (character, byte) => [character, byte]));
  return (text) =>
    Uint8Array.from(text.normalize(), (character) => {
      const byte = bytes.get(character);
      if (byte !== undefined) return byte;
      throw new BandwrightError(`The report holds "${character}", which ${encoding} has no code for. Choose utf-8.`);
    });
}
