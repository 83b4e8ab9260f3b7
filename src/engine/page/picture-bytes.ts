import { BandwrightError } from '../../model/problem.ts';

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Whether the bytes begin with `signature`, read as one byte a character. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0));
}

export function damaged(format: 'PNG' | 'JPEG' | 'GIF' | 'BMP', cause: string): BandwrightError {
  return new BandwrightError(`The ${format} picture is damaged: ${cause}. Replace it with a sound copy.`);
}
