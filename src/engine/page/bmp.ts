import { BandwrightError } from '../../model/problem.ts';
import { damaged, startsWith, viewOf } from './picture-bytes.ts';
import { BLACK, checkSize, clearRaster, type Raster, rgba, setPixel } from './raster.ts';

// bmp-ts needs Node's Buffer, and decode-bmp reads neither packed, top-down nor 16-bit files.

interface Header {
  readonly size: number;
  readonly width: number;
  readonly height: number;
  readonly isTopDown: boolean;
  /** Bits in a pixel. */
  readonly depth: number;
  readonly compression: number;
  readonly pixelsStart: number;
}

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const HEADER_WITH_ALPHA = 56;
const COMPRESSION = { none: 0, runs8: 1, runs4: 2, masks: 3, masksWithAlpha: 6 };
const DEPTHS = {
  [COMPRESSION.none]: [1, 2, 4, 8, 16, 24, 32],
  [COMPRESSION.runs8]: [8],
  [COMPRESSION.runs4]: [4],
  [COMPRESSION.masks]: [16, 32],
  [COMPRESSION.masksWithAlpha]: [16, 32],
};
const ESCAPE = { endOfRow: 0, endOfPicture: 1, skip: 2 };

export function isBmp(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'BM');
}

export function decodeBmp(bytes: Uint8Array): Raster {
  try {
    const file = viewOf(bytes);
    const header = readHeader(file);
    const hasRuns = header.compression === COMPRESSION.runs8 || header.compression === COMPRESSION.runs4;
    return hasRuns ? decodeRuns(file, header) : decodeRows(file, header);
  } catch (thrown) {
    // This is how a DataView refuses to read past the end.
    throw thrown instanceof RangeError ? damaged('BMP', 'it is cut short') : thrown;
  }
}

function readHeader(file: DataView): Header {
  const size = file.getUint32(FILE_HEADER, true);
  const [width, height, depth, compression] =
    size === OS2_HEADER
      ? [file.getUint16(18, true), file.getUint16(20, true), file.getUint16(24, true), COMPRESSION.none]
      : [file.getInt32(18, true), file.getInt32(22, true), file.getUint16(28, true), file.getUint32(30, true)];
  const pixelsStart = file.getUint32(10, true);
  if (width <= 0 || height === 0 || pixelsStart < FILE_HEADER + size) throw damaged('BMP', 'its header makes no sense');
  if (!DEPTHS[compression]?.includes(depth)) {
    throw new BandwrightError('The BMP picture is damaged or of a rare kind. Save it as a PNG.');
  }
  checkSize(width, Math.abs(height));
  return { size, width, height: Math.abs(height), isTopDown: height < 0, depth, compression, pixelsStart };
}

function readPalette(file: DataView, { size, depth, pixelsStart }: Header): number[] {
  const start = FILE_HEADER + size;
  const entrySize = size === OS2_HEADER ? 3 : 4;
  const length = Math.min(2 ** depth, Math.floor((pixelsStart - start) / entrySize));
  if (length === 0) throw damaged('BMP', 'it has no palette');
  return Array.from({ length }, (_, index) => colorAt(file, start + index * entrySize));
}

function colorAt(file: DataView, at: number): number {
  return rgba(file.getUint8(at + 2), file.getUint8(at + 1), file.getUint8(at));
}

function decodeRows(file: DataView, header: Header): Raster {
  const { width, height, depth, isTopDown, pixelsStart } = header;
  const stride = 4 * Math.ceil((width * depth) / 32);
  const end = pixelsStart + stride * (height - 1) + Math.ceil((width * depth) / 8);
  if (end > file.byteLength) throw damaged('BMP', 'it is cut short');
  const pixelAt = pixelReader(file, header);
  const raster = clearRaster(width, height);
  for (let row = 0; row < height; row++) {
    const y = isTopDown ? row : height - 1 - row;
    for (let x = 0; x < width; x++) setPixel(raster, x, y, pixelAt(pixelsStart + row * stride, x));
  }
  // Many writers declare an alpha channel and leave it empty.
  const { pixels } = raster;
  if (pixels.every((sample, at) => at % 4 !== 3 || sample === 0)) {
    for (let at = 3; at < pixels.length; at += 4) pixels[at] = 255;
  }
  return raster;
}

function pixelReader(file: DataView, header: Header): (rowStart: number, x: number) => number {
  const { depth } = header;
  if (depth === 24) return (rowStart, x) => colorAt(file, rowStart + 3 * x);
  if (depth <= 8) {
    const palette = readPalette(file, header);
    return (rowStart, x) => palette[indexIn(file.getUint8(rowStart + ((x * depth) >> 3)), x, depth)] ?? BLACK;
  }
  const [red, green, blue, alpha] = readMasks(file, header);
  return (rowStart, x) => {
    const pixel = depth === 16 ? file.getUint16(rowStart + 2 * x, true) : file.getUint32(rowStart + 4 * x, true);
    return rgba(sample(pixel, red), sample(pixel, green), sample(pixel, blue), sample(pixel, alpha));
  };
}

/** The palette index of a row's `x`th pixel, in the byte that holds it. */
function indexIn(byte: number, x: number, depth: number): number {
  return (byte >> (8 - depth - ((x * depth) % 8))) & ((1 << depth) - 1);
}

function readMasks(file: DataView, { size, depth, compression }: Header): [number, number, number, number] {
  if (compression === COMPRESSION.none) return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  const mask = (index: number): number => file.getUint32(FILE_HEADER + WINDOWS_HEADER + 4 * index, true);
  const hasAlpha = size >= HEADER_WITH_ALPHA || compression === COMPRESSION.masksWithAlpha;
  return [mask(0), mask(1), mask(2), hasAlpha ? mask(3) : 0];
}

function sample(pixel: number, mask: number): number {
  return mask === 0 ? 0 : Math.round((255 * ((pixel & mask) >>> 0)) / mask);
}

/** Pairs of a count and an index. A count of 0 brings an escape, or that many indices one by one. */
function decodeRuns(file: DataView, header: Header): Raster {
  const { width, height, depth, isTopDown } = header;
  const palette = readPalette(file, header);
  const raster = clearRaster(width, height);
  let at = header.pixelsStart;
  let x = 0;
  let row = 0;
  const put = (byte: number, place: number): void =>
    setPixel(raster, x++, isTopDown ? row : height - 1 - row, palette[indexIn(byte, place, depth)] ?? BLACK);
  while (row < height) {
    const count = file.getUint8(at++);
    const byte = file.getUint8(at++);
    if (count > 0) {
      for (let place = 0; place < count; place++) put(byte, place);
    } else if (byte === ESCAPE.endOfPicture) {
      break;
    } else if (byte === ESCAPE.endOfRow) {
      x = 0;
      row++;
    } else if (byte === ESCAPE.skip) {
      x += file.getUint8(at++);
      row += file.getUint8(at++);
    } else {
      for (let place = 0; place < byte; place++) put(file.getUint8(at + ((place * depth) >> 3)), place);
      at += 2 * Math.ceil((byte * depth) / 16);
    }
  }
  return raster;
}
