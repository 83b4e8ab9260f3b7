import { crc32, deflateSync } from 'node:zlib';

/** 0xrrggbb */
export type Colour = number;

/** A rounded box on a canvas of 100 by 100. */
export type Shape = readonly [x: number, y: number, width: number, height: number, radius: number, colour: Colour];

const PIXELS = 160;
const PIXELS_PER_UNIT = PIXELS / 100;
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const EIGHT_BIT_RGB = [8, 2, 0, 0, 0];

export function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (shift: number): number => {
    const blended = ((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share;
    return Math.round(blended) << shift;
  };
  return channel(16) | channel(8) | channel(0);
}

export function drawPng(background: Colour, shapes: readonly Shape[]): Uint8Array {
  // Each row starts with its filter type, which stays 0.
  const rowLength = 1 + 3 * PIXELS;
  const rows = Buffer.alloc(rowLength * PIXELS);
  for (let row = 0; row < PIXELS; row++) {
    for (let column = 0; column < PIXELS; column++) {
      const [x, y] = [(column + 0.5) / PIXELS_PER_UNIT, (row + 0.5) / PIXELS_PER_UNIT];
      const colour = shapes.reduce((below, shape) => paint(below, shape, x, y), background);
      rows.writeUIntBE(colour, row * rowLength + 1 + 3 * column, 3);
    }
  }
  const header = Buffer.concat([uint32(PIXELS), uint32(PIXELS), Buffer.from(EIGHT_BIT_RGB)]);
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(rows)), chunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([PNG_SIGNATURE, ...chunks]);
}

/** The distance to the shape's edge tells how much of the pixel it covers, which smooths the edge. */
function paint(below: Colour, [left, top, width, height, radius, colour]: Shape, x: number, y: number): Colour {
  const across = Math.abs(x - left - width / 2) - width / 2 + radius;
  const down = Math.abs(y - top - height / 2) - height / 2 + radius;
  if (Math.max(across, down) > radius + 1) return below;
  const distance = Math.hypot(Math.max(across, 0), Math.max(down, 0)) + Math.min(Math.max(across, down), 0) - radius;
  return mix(below, colour, Math.min(1, Math.max(0, 0.5 - distance * PIXELS_PER_UNIT)));
}

function chunk(kind: string, body: Buffer): Buffer {
  const content = Buffer.concat([Buffer.from(kind), body]);
  return Buffer.concat([uint32(body.length), content, uint32(crc32(content))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
