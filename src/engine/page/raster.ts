import { BandwrightError } from '../../model/problem.ts';

/** Decoded pixels: red, green, blue and alpha, a byte each, row by row from the top. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
}

const MOST_MEGAPIXELS = 100;

export function checkSize(width: number, height: number): void {
  if (width * height <= MOST_MEGAPIXELS * 1e6) return;
  throw new BandwrightError(
    `The picture has ${width} × ${height} pixels, over the limit of ${MOST_MEGAPIXELS} megapixels. Scale it down.`,
  );
}

export function clearRaster(width: number, height: number): Raster {
  checkSize(width, height);
  return { width, height, pixels: new Uint8Array(4 * width * height) };
}

/** `color` is 0xRRGGBBAA. A pixel outside the raster is dropped. */
export function setPixel({ width, height, pixels }: Raster, x: number, y: number, color: number): void {
  if (x >= width || y < 0 || y >= height) return;
  const at = 4 * (y * width + x);
  pixels[at] = color >>> 24;
  pixels[at + 1] = color >>> 16;
  pixels[at + 2] = color >>> 8;
  pixels[at + 3] = color;
}

export function rgba(red: number, green: number, blue: number, alpha = 255): number {
  return (red << 24) | (green << 16) | (blue << 8) | alpha;
}

/** What browsers show for an index beyond the palette. */
export const BLACK = rgba(0, 0, 0);
