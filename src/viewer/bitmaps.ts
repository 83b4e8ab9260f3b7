import type { Picture } from '../engine/page/picture.ts';

/** About 200 MB. */
const MOST_CACHED_PIXELS = 50e6;
/** More than a screen shows of one picture. */
const LONGEST_SIDE = 3000;

/** By picture id, the least recently used first. */
const bitmaps = new Map<string, ImageBitmap>();
const decodings = new Map<string, Promise<void>>();
/** The pictures that callers are waiting to paint, which are kept even beyond the limit. */
const awaited = new Set<readonly Picture[]>();

export function bitmapOf({ id }: Picture): ImageBitmap | undefined {
  const bitmap = bitmaps.get(id);
  if (!bitmap) return undefined;
  bitmaps.delete(id);
  bitmaps.set(id, bitmap);
  return bitmap;
}

export async function loadBitmaps(pictures: readonly Picture[]): Promise<void> {
  const unloaded = pictures.filter((picture) => !bitmapOf(picture));
  if (unloaded.length === 0) return;
  awaited.add(pictures);
  await Promise.all(unloaded.map(load));
  evict();
  awaited.delete(pictures);
}

function load(picture: Picture): Promise<void> {
  const decoding = decodings.get(picture.id) ?? decode(picture).finally(() => decodings.delete(picture.id));
  decodings.set(picture.id, decoding);
  return decoding;
}

async function decode({ id, format, bytes, width, height }: Picture): Promise<void> {
  const scale = LONGEST_SIDE / Math.max(width, height);
  const smaller = { resizeWidth: Math.ceil(width * scale), resizeHeight: Math.ceil(height * scale) };
  const file = new Blob([new Uint8Array(bytes)], { type: `image/${format}` });
  try {
    // The PDF carries no colour profiles either.
    const options = { colorSpaceConversion: 'none', resizeQuality: 'high', ...(scale < 1 && smaller) } as const;
    bitmaps.set(id, await createImageBitmap(file, options));
  } catch {
    // One picture that the browser refuses must not cost the page: it stays a grey box.
  }
}

function evict(): void {
  const kept = new Set([...awaited].flat().map(({ id }) => id));
  let pixels = [...bitmaps.values()].reduce((sum, { width, height }) => sum + width * height, 0);
  for (const [id, bitmap] of bitmaps) {
    if (pixels <= MOST_CACHED_PIXELS) return;
    if (kept.has(id)) continue;
    pixels -= bitmap.width * bitmap.height;
    bitmap.close();
    bitmaps.delete(id);
  }
}
