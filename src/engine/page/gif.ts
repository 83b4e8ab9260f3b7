import { type ParsedGif, parseGIF } from 'gifuct-js';
import { damaged, startsWith } from './picture-bytes.ts';
import { BLACK, checkSize, clearRaster, type Raster, rgba, setPixel } from './raster.ts';

// gifuct-js finds the blocks, but does not unpack them here: it can loop on a damaged stream, and pads a short one silently.

type Frame = Extract<ParsedGif['frames'][number], { image: unknown }>;
/** The parser's own types leave out that either part may be missing, and the frame's own palette. */
interface Block {
  readonly gce?: Frame['gce'];
  readonly image?: Frame['image'] & { readonly lct?: ParsedGif['gct'] };
}

const MOST_CODES = 4096;
const INTERLACE_PASSES = [
  { first: 0, step: 8 },
  { first: 4, step: 8 },
  { first: 2, step: 4 },
  { first: 1, step: 2 },
];

export function isGif(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'GIF87a') || startsWith(bytes, 'GIF89a');
}

/** The first frame. */
export function decodeGif(bytes: Uint8Array): Raster {
  const gif = parse(bytes);
  const blocks = gif.frames as readonly Block[];
  const first = blocks.findIndex((block) => block.image);
  const image = blocks[first]?.image;
  if (!image) throw damaged('GIF', 'it has no pixels');
  const { left, top, width, height, lct } = image.descriptor;
  if (!(width > 0 && height > 0)) throw damaged('GIF', 'it has no size');
  checkSize(width, height);

  const palette = (image.lct ?? gif.gct)?.map(([red, green, blue]) => rgba(red, green, blue));
  if (!palette) throw damaged('GIF', 'it has no palette');
  const control = blocks.slice(0, first + 1).findLast((block) => block.gce)?.gce;
  if (control?.extras.transparentColorGiven) palette[control.transparentColorIndex] = 0;

  const raster = clearRaster(Math.max(gif.lsd.width, left + width), Math.max(gif.lsd.height, top + height));
  const indices = unpack(image.data, width * height);
  rowOrder(height, lct.interlaced).forEach((y, row) => {
    for (let x = 0; x < width; x++) {
      setPixel(raster, left + x, top + y, palette[indices[row * width + x] ?? 0] ?? BLACK);
    }
  });
  return raster;
}

function parse(bytes: Uint8Array): ParsedGif {
  try {
    return parseGIF(new Uint8Array(bytes).buffer);
  } catch {
    throw damaged('GIF', 'it is cut short');
  }
}

function rowOrder(height: number, interlaced: boolean): number[] {
  const rows = Array.from({ length: height }, (_, y) => y);
  return interlaced ? INTERLACE_PASSES.flatMap(({ first, step }) => rows.filter((y) => y % step === first)) : rows;
}

/** LZW. Each code stands for a stretch of what was already written, so the table holds only places and lengths. */
function unpack({ minCodeSize, blocks }: Frame['image']['data'], count: number): Uint8Array {
  if (!(minCodeSize >= 1 && minCodeSize <= 8)) throw damaged('GIF', 'its pixels make no sense');
  const clear = 1 << minCodeSize;
  const end = clear + 1;
  const indices = new Uint8Array(count);
  const stretches: { start: number; length: number }[] = [];
  let codeSize = minCodeSize + 1;
  let bit = 0;
  let written = 0;
  while (written < count) {
    if (bit + codeSize > 8 * blocks.length) throw damaged('GIF', 'it is cut short');
    const code = bitsAt(blocks, bit, codeSize);
    bit += codeSize;
    if (code === end) throw damaged('GIF', 'it is cut short');
    if (code === clear) {
      stretches.length = 0;
      codeSize = minCodeSize + 1;
      continue;
    }
    const start = written;
    if (code < clear) {
      indices[written++] = code;
    } else {
      const stretch = stretches[code - end - 1];
      if (!stretch) throw damaged('GIF', 'its pixels make no sense');
      for (let at = 0; at < stretch.length; at++) indices[written++] = indices[stretch.start + at] ?? 0;
    }
    const nextCode = end + 1 + stretches.length;
    if (nextCode >= MOST_CODES) continue;
    stretches.push({ start, length: written - start + 1 });
    if (nextCode >= 1 << codeSize) codeSize++;
  }
  return indices;
}

function bitsAt(bytes: ArrayLike<number>, bit: number, count: number): number {
  const at = Math.floor(bit / 8);
  const window = (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16);
  return (window >> (bit % 8)) & ((1 << count) - 1);
}
