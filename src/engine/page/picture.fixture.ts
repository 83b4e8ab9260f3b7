import { crc32, deflateSync } from 'node:zlib';

interface PngParts {
  width: number;
  height: number;
  depth?: number;
  colorType: number;
  interlaced?: boolean;
  /** Each begins with its filter's number. */
  scanlines: number[][];
  chunks?: Record<string, number[]>;
}

function uint32(value: number) {
  return [value >>> 24, (value >> 16) & 255, (value >> 8) & 255, value & 255];
}

function chunk(type: string, data: Iterable<number>) {
  const body = Buffer.from([...Buffer.from(type), ...data]);
  return [...uint32(body.length - 4), ...body, ...uint32(crc32(body))];
}

export function pngFile({ width, height, depth = 8, colorType, interlaced = false, scanlines, chunks = {} }: PngParts) {
  return new Uint8Array([
    ...Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...chunk('IHDR', [...uint32(width), ...uint32(height), depth, colorType, 0, 0, Number(interlaced)]),
    ...Object.entries(chunks).flatMap(([type, data]) => chunk(type, data)),
    ...chunk('IDAT', deflateSync(Buffer.from(scanlines.flat()))),
    ...chunk('IEND', []),
  ]);
}

/** The same JPEG file with an EXIF segment that holds only an orientation. */
export function withOrientation(jpeg: Uint8Array, orientation: number) {
  const entry = [0x01, 0x12, 0, 3, ...uint32(1), 0, orientation, 0, 0];
  const exif = [...Buffer.from('Exif\0\0MM\0*'), ...uint32(8), 0, 1, ...entry, ...uint32(0)];
  return new Uint8Array([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2, ...exif, ...jpeg.subarray(2)]);
}
