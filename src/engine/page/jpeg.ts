import { BandwrightError } from '../../model/problem.ts';
import { type Orientation, readOrientation, UPRIGHT } from './orientation.ts';
import { damaged, startsWith, viewOf } from './picture-bytes.ts';

export interface Jpeg {
  readonly format: 'jpeg';
  readonly width: number;
  readonly height: number;
  /** 1 for grey, 3 for colour, 4 for CMYK. */
  readonly channels: number;
  readonly orientation: Orientation;
}

interface Segment {
  readonly marker: number;
  readonly data: Uint8Array;
}

/** Baseline, extended and progressive: the codings that both browsers and PDF readers know. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
const RARE_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const APPLICATION_1 = 0xe1;
const MARKER_PREFIX = 0xff;
const EXIF_SIGNATURE = 'Exif\0\0';

export function isJpeg(bytes: Uint8Array): boolean {
  return startsWith(bytes, '\xff\xd8\xff');
}

export function readJpeg(bytes: Uint8Array): Jpeg {
  const segments = headerSegments(bytes);
  const frame = segments.find(({ marker }) => COMMON_FRAMES.includes(marker) || RARE_FRAMES.includes(marker));
  if (!frame || frame.data.length < 6) throw damaged('JPEG', 'it has no header');
  const view = viewOf(frame.data);
  const [depth, height, width, channels] = [view.getUint8(0), view.getUint16(1), view.getUint16(3), view.getUint8(5)];
  if (width === 0 || height === 0) throw damaged('JPEG', 'it has no size');
  if (RARE_FRAMES.includes(frame.marker) || depth !== 8 || ![1, 3, 4].includes(channels)) {
    throw new BandwrightError('The JPEG picture is of a kind that a PDF cannot hold. Save it as an ordinary JPEG.');
  }
  const exif = segments.find(({ marker, data }) => marker === APPLICATION_1 && startsWith(data, EXIF_SIGNATURE));
  const orientation = exif ? readOrientation(exif.data.subarray(EXIF_SIGNATURE.length)) : UPRIGHT;
  return { format: 'jpeg', width, height, channels, orientation };
}

/** The segments before the pixels, of a file that goes on to its end. */
function headerSegments(bytes: Uint8Array): Segment[] {
  const view = viewOf(bytes);
  const segments: Segment[] = [];
  let offset = 2;
  while (offset + 4 <= bytes.length) {
    const marker = view.getUint8(offset + 1);
    // Writers may pad between segments.
    if (bytes[offset] !== MARKER_PREFIX || marker === MARKER_PREFIX) {
      offset++;
      continue;
    }
    if (marker === START_OF_SCAN) {
      if (hasEnd(bytes, offset)) return segments;
      break;
    }
    const end = offset + 2 + view.getUint16(offset + 2);
    segments.push({ marker, data: bytes.subarray(offset + 4, end) });
    offset = end;
  }
  throw damaged('JPEG', 'it is cut short');
}

function hasEnd(bytes: Uint8Array, scanStart: number): boolean {
  const last = bytes.findLastIndex((byte, index) => byte === END_OF_IMAGE && bytes[index - 1] === MARKER_PREFIX);
  return last > scanStart;
}
