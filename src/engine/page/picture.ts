import { BandwrightError } from '../../model/problem.ts';
import { decodeBmp, isBmp } from './bmp.ts';
import { decodeGif, isGif } from './gif.ts';
import { isJpeg, readJpeg } from './jpeg.ts';
import { isOnItsSide } from './orientation.ts';
import { isPng, readPng, writePng } from './png.ts';
import { scanlinesOf } from './png-pixels.ts';
import { checkSize, type Raster } from './raster.ts';

/** An image file whose header has been read. */
export interface Picture {
  /** Equal for equal bytes, so that painters decode and store each picture once. */
  readonly id: string;
  readonly format: 'png' | 'jpeg';
  readonly bytes: Uint8Array;
  /** In pixels, as the picture is seen. */
  readonly width: number;
  readonly height: number;
}

/** Finds what is wrong with a picture now, while there is still an element and a record to name. */
export function readPicture(bytes: Uint8Array): Picture {
  if (isGif(bytes)) return asPng(decodeGif(bytes), bytes);
  if (isBmp(bytes)) return asPng(decodeBmp(bytes), bytes);
  if (!isPictureFile(bytes)) {
    throw new BandwrightError('The picture is not a PNG, JPEG, GIF or BMP file. Convert it to one of these.');
  }
  const file = isPng(bytes) ? readPng(bytes) : readJpeg(bytes);
  checkSize(file.width, file.height);
  if (file.format === 'png') scanlinesOf(file);
  const [width, height] = isOnItsSide(file.orientation) ? [file.height, file.width] : [file.width, file.height];
  return { id: fingerprint(bytes), format: file.format, bytes, width, height };
}

/** Whether it begins like a file that `readPicture` takes. */
export function isPictureFile(bytes: Uint8Array): boolean {
  return isPng(bytes) || isJpeg(bytes) || isGif(bytes) || isBmp(bytes);
}

/** So that painters know two formats only, and show the very same pixels. */
function asPng(raster: Raster, original: Uint8Array): Picture {
  const { width, height } = raster;
  return { id: fingerprint(original), format: 'png', bytes: writePng(raster), width, height };
}

/** Two independent 32-bit hashes and the length. The platform's own digests cannot be had without waiting. */
function fingerprint(bytes: Uint8Array): string {
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] ?? 0;
    first = Math.imul(first ^ byte, 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ byte, 0x85ebca6b);
  }
  return [bytes.length, first >>> 0, second >>> 0].map((part) => part.toString(36)).join('-');
}
