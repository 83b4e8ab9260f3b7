import { startsWith, viewOf } from './picture-bytes.ts';

/** How a camera's pixels are turned or mirrored to be seen, as EXIF numbers the eight ways. */
export type Orientation = (typeof ORIENTATIONS)[number];

export const UPRIGHT: Orientation = 1;

const ORIENTATIONS = [1, 2, 3, 4, 5, 6, 7, 8] as const;
const ORIENTATION_TAG = 0x0112;
const ENTRY_SIZE = 12;

export function isOnItsSide(orientation: Orientation): boolean {
  return orientation >= 5;
}

/** Like browsers, takes a picture whose EXIF data is damaged to be upright. */
export function readOrientation(exif: Uint8Array): Orientation {
  if (exif.length < 8) return UPRIGHT;
  const view = viewOf(exif);
  const littleEndian = startsWith(exif, 'II');
  const firstEntry = view.getUint32(4, littleEndian) + 2;
  if (firstEntry > exif.length) return UPRIGHT;
  const end = Math.min(exif.length, firstEntry + view.getUint16(firstEntry - 2, littleEndian) * ENTRY_SIZE);
  for (let entry = firstEntry; entry + ENTRY_SIZE <= end; entry += ENTRY_SIZE) {
    if (view.getUint16(entry, littleEndian) !== ORIENTATION_TAG) continue;
    return ORIENTATIONS[view.getUint16(entry + 8, littleEndian) - 1] ?? UPRIGHT;
  }
  return UPRIGHT;
}
