import { strToU8, zlibSync } from 'fflate';
import { type Orientation, readOrientation, UPRIGHT } from './orientation.ts';
import { damaged, startsWith, viewOf } from './picture-bytes.ts';
import type { Raster } from './raster.ts';

export interface Png {
  readonly format: 'png';
  readonly width: number;
  readonly height: number;
  /** Bits in a sample. */
  readonly depth: number;
  /** Samples in a pixel: grey or a palette index, grey and alpha, RGB, or RGB and alpha. */
  readonly channels: number;
  readonly interlaced: boolean;
  readonly orientation: Orientation;
  /** Red, green and blue for each index, if the pixels are indices. */
  readonly palette: Uint8Array | undefined;
  /** An alpha for each index of the palette, or else the samples of the one colour that is clear. */
  readonly transparency: Uint8Array | undefined;
  /** The filtered scanlines, deflated. */
  readonly data: Uint8Array;
}

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const INDEXED = 3;
const RGB_AND_ALPHA = 6;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  [RGB_AND_ALPHA]: { channels: 4, depths: [8, 16] },
};
const CRITICAL_CHUNKS = ['IHDR', 'PLTE', 'IDAT'];

export function isPng(bytes: Uint8Array): boolean {
  return startsWith(bytes, SIGNATURE);
}

export function readPng(bytes: Uint8Array): Png {
  const chunks = chunksOf(bytes);
  const firstData = chunks.findIndex(({ type }) => type === 'IDAT');
  if (firstData < 0) throw damaged('PNG', 'it has no pixels');
  const leading = new Map(chunks.slice(0, firstData).map(({ type, data }) => [type, data]));

  const header = leading.get('IHDR');
  if (header?.length !== 13) throw damaged('PNG', 'it has no header');
  const view = viewOf(header);
  const [width, height, depth, colorType] = [view.getUint32(0), view.getUint32(4), view.getUint8(8), view.getUint8(9)];
  const pixel = COLOR_TYPES[colorType];
  if (width === 0 || height === 0 || !pixel?.depths.includes(depth)) throw damaged('PNG', 'its header makes no sense');

  const palette = colorType === INDEXED ? leading.get('PLTE') : undefined;
  if (colorType === INDEXED && !isPalette(palette)) throw damaged('PNG', 'it has no palette');
  const exif = leading.get('eXIf');
  return {
    format: 'png',
    width,
    height,
    depth,
    channels: pixel.channels,
    interlaced: view.getUint8(12) !== 0,
    orientation: exif ? readOrientation(exif) : UPRIGHT,
    palette,
    transparency: leading.get('tRNS'),
    data: joined(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data)),
  };
}

export function writePng({ width, height, pixels }: Raster): Uint8Array {
  const header = joined([uint32(width), uint32(height), Uint8Array.of(8, RGB_AND_ALPHA, 0, 0, 0)]);
  const rowLength = 4 * width;
  // Each begins with a 0, for no filter.
  const scanlines = new Uint8Array((1 + rowLength) * height);
  for (let y = 0; y < height; y++) {
    scanlines.set(pixels.subarray(y * rowLength, (y + 1) * rowLength), y * (1 + rowLength) + 1);
  }
  return joined([
    latin1(SIGNATURE),
    writeChunk('IHDR', header),
    writeChunk('IDAT', zlibSync(scanlines, { level: 1 })),
    writeChunk('IEND', new Uint8Array()),
  ]);
}

function writeChunk(type: string, data: Uint8Array): Uint8Array {
  const body = joined([latin1(type), data]);
  return joined([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function latin1(text: string): Uint8Array {
  return strToU8(text, true);
}

function isPalette(data: Uint8Array | undefined): boolean {
  return data !== undefined && data.length > 0 && data.length <= 3 * 256 && data.length % 3 === 0;
}

/** Like browsers, passes over a damaged chunk that the picture can do without. */
function chunksOf(bytes: Uint8Array): Chunk[] {
  const view = viewOf(bytes);
  const chunks: Chunk[] = [];
  let start = SIGNATURE.length;
  while (start + 12 <= bytes.length) {
    const end = start + 8 + view.getUint32(start);
    if (end + 4 > bytes.length) break;
    const type = String.fromCharCode(...bytes.subarray(start + 4, start + 8));
    if (type === 'IEND') return chunks;
    if (crc32(bytes.subarray(start + 4, end)) === view.getUint32(end)) {
      chunks.push({ type, data: bytes.subarray(start + 8, end) });
    } else if (CRITICAL_CHUNKS.includes(type)) {
      throw damaged('PNG', 'a checksum is wrong');
    }
    start = end + 4;
  }
  throw damaged('PNG', 'it is cut short');
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, data) => length + data.length, 0));
  let offset = 0;
  for (const data of parts) {
    whole.set(data, offset);
    offset += data.length;
  }
  return whole;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) {
    crc = (CRC_TABLE[(crc ^ (bytes[index] ?? 0)) & 0xff] ?? 0) ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
