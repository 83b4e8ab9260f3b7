import { unzlibSync } from 'fflate';
import { damaged, viewOf } from './picture-bytes.ts';
import type { Png } from './png.ts';

// fast-png, which comes with jsPDF, misreads interlaced files of under eight bits and inflates without a bound.

export interface Pixels {
  /** Red, green and blue, a byte each, row by row. */
  readonly colors: Uint8Array;
  readonly alphas: Uint8Array;
}

/** A row of an image, or of one pass over an interlaced image: every `step`th pixel from (`x`, `y`). */
interface Scanline {
  readonly x: number;
  readonly y: number;
  readonly step: number;
  readonly filter: Filter;
  readonly bytes: Uint8Array;
  readonly above: Uint8Array | undefined;
}

type Filter = (left: number, above: number, aboveLeft: number) => number;
type Pass = readonly [x: number, y: number, xStep: number, yStep: number];

const ONE_PASS: readonly Pass[] = [[0, 0, 1, 1]];
const ADAM7: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const FILTERS: readonly Filter[] = [
  () => 0,
  (left) => left,
  (_left, above) => above,
  (left, above) => (left + above) >> 1,
  paeth,
];

const OPAQUE = 255;

/** Inflates the picture's rows, and throws unless all are there. */
export function scanlinesOf({ width, height, depth, channels, interlaced, data }: Png): Scanline[] {
  const passes = (interlaced ? ADAM7 : ONE_PASS)
    .filter(([x, y]) => x < width && y < height)
    .map(([x, y, xStep, yStep]) => {
      const rowSize = 1 + Math.ceil((Math.ceil((width - x) / xStep) * channels * depth) / 8);
      return { x, y, xStep, yStep, rowSize, rows: Math.ceil((height - y) / yStep) };
    });
  const size = passes.reduce((sum, { rowSize, rows }) => sum + rowSize * rows, 0);
  const inflated = inflate(data, size);

  const scanlines: Scanline[] = [];
  let offset = 0;
  for (const { x, y, xStep, yStep, rowSize, rows } of passes) {
    let above: Uint8Array | undefined;
    for (let row = 0; row < rows; row++, offset += rowSize) {
      const filter = FILTERS[inflated[offset] ?? 0];
      if (!filter) throw damaged('PNG', 'its pixels cannot be read');
      const bytes = inflated.subarray(offset + 1, offset + rowSize);
      scanlines.push({ x, y: y + row * yStep, step: xStep, filter, bytes, above });
      above = bytes;
    }
  }
  return scanlines;
}

export function pixelsOf(png: Png): Pixels {
  const { width, height, depth, channels, palette, transparency } = png;
  const colors = new Uint8Array(3 * width * height);
  const alphas = new Uint8Array(width * height);
  const toByte = 255 / (2 ** depth - 1);
  const channelStep = channels < 3 ? 0 : 1;
  const clear = clearColor(png);

  for (const scanline of scanlinesOf(png)) {
    unfilter(scanline, Math.ceil((channels * depth) / 8));
    const sample = (index: number): number => sampleAt(scanline.bytes, index, depth);
    for (let x = scanline.x, first = 0; x < width; x += scanline.step, first += channels) {
      const pixel = scanline.y * width + x;
      for (let channel = 0; channel < 3; channel++) {
        colors[3 * pixel + channel] = palette
          ? (palette[3 * sample(first) + channel] ?? 0)
          : Math.round(sample(first + channel * channelStep) * toByte);
      }
      if (palette) alphas[pixel] = transparency?.[sample(first)] ?? OPAQUE;
      else if (hasAlphaChannel(png)) alphas[pixel] = Math.round(sample(first + channels - 1) * toByte);
      else alphas[pixel] = clear?.every((value, channel) => value === sample(first + channel)) ? 0 : OPAQUE;
    }
  }
  return { colors, alphas };
}

export function hasAlphaChannel({ channels }: Png): boolean {
  return channels === 2 || channels === 4;
}

function clearColor({ transparency, channels }: Png): number[] | undefined {
  if (transparency?.length !== 2 * channels) return undefined;
  return Array.from({ length: channels }, (_, channel) => viewOf(transparency).getUint16(2 * channel));
}

function inflate(data: Uint8Array, size: number): Uint8Array {
  let inflated: Uint8Array;
  try {
    inflated = unzlibSync(data, { out: new Uint8Array(size) });
  } catch {
    throw damaged('PNG', 'its pixels cannot be read');
  }
  if (inflated.length < size) throw damaged('PNG', 'some of its pixels are missing');
  return inflated;
}

/** In place, and so row after row: each is predicted from the one above. */
function unfilter({ bytes, above, filter }: Scanline, pixelSize: number): void {
  for (let index = 0; index < bytes.length; index++) {
    const before = index - pixelSize;
    const left = before < 0 ? 0 : (bytes[before] ?? 0);
    const aboveLeft = before < 0 ? 0 : (above?.[before] ?? 0);
    bytes[index] = (bytes[index] ?? 0) + filter(left, above?.[index] ?? 0, aboveLeft);
  }
}

function paeth(left: number, above: number, aboveLeft: number): number {
  const fromLeft = Math.abs(above - aboveLeft);
  const fromAbove = Math.abs(left - aboveLeft);
  const fromAboveLeft = Math.abs(left + above - 2 * aboveLeft);
  if (fromLeft <= fromAbove && fromLeft <= fromAboveLeft) return left;
  return fromAbove <= fromAboveLeft ? above : aboveLeft;
}

function sampleAt(bytes: Uint8Array, index: number, depth: number): number {
  if (depth === 16) return ((bytes[2 * index] ?? 0) << 8) | (bytes[2 * index + 1] ?? 0);
  const bit = index * depth;
  return ((bytes[bit >>> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
