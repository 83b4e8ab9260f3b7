import type { Host } from '../../engine/host.ts';
import { type Jpeg, readJpeg } from '../../engine/page/jpeg.ts';
import type { Orientation } from '../../engine/page/orientation.ts';
import type { Picture } from '../../engine/page/picture.ts';
import { type Png, readPng } from '../../engine/page/png.ts';
import { hasAlphaChannel, pixelsOf } from '../../engine/page/png-pixels.ts';
import { deflatedStream, hex, type PdfObject, type PdfValue } from './pdf-object.ts';

const COLOR_SPACES: Record<number, string> = { 1: '/DeviceGray', 3: '/DeviceRGB', 4: '/DeviceCMYK' };
/** JPEG files hold CMYK as Photoshop writes it, with 0 for full ink. */
const INVERTED_INKS = [1, 0, 1, 0, 1, 0, 1, 0];

/** Each takes the unit square of the stored pixels to the unit square as it is seen. */
const UPRIGHTING_MATRICES: Record<Orientation, string> = {
  1: '1 0 0 1 0 0',
  2: '-1 0 0 1 1 0',
  3: '-1 0 0 -1 1 1',
  4: '1 0 0 -1 0 1',
  5: '0 -1 -1 0 1 1',
  6: '0 -1 1 0 0 1',
  7: '0 1 1 0 0 0',
  8: '0 1 -1 0 1 0',
};

export interface EmbeddedPicture {
  readonly uprightingMatrix: string;
  toObject(deflate: Host['deflate']): Promise<PdfObject>;
}

export function embedPicture({ format, bytes }: Picture): EmbeddedPicture {
  const file = format === 'png' ? readPng(bytes) : readJpeg(bytes);
  return {
    uprightingMatrix: UPRIGHTING_MATRICES[file.orientation],
    toObject: async (deflate) => (file.format === 'png' ? pngImage(file, deflate) : jpegImage(file, bytes)),
  };
}

function jpegImage(jpeg: Jpeg, bytes: Uint8Array): PdfObject {
  const Decode = jpeg.channels === 4 ? INVERTED_INKS : undefined;
  return { dictionary: { ...image(jpeg, COLOR_SPACES[jpeg.channels]), Decode, Filter: '/DCTDecode' }, stream: bytes };
}

async function pngImage(png: Png, deflate: Host['deflate']): Promise<PdfObject> {
  const { width, depth, channels, palette } = png;
  // PDF knows PNG's compression, but neither its interlacing nor its transparency.
  if (!png.interlaced && !png.transparency && !hasAlphaChannel(png)) {
    return deflatedStream(png.data, {
      ...image(png, palette ? indexedColors(palette) : COLOR_SPACES[channels], depth),
      DecodeParms: `<< /Predictor 15 /Colors ${channels} /BitsPerComponent ${depth} /Columns ${width} >>`,
    });
  }
  const { colors, alphas } = pixelsOf(png);
  const isOpaque = alphas.every((alpha) => alpha === 255);
  const SMask = isOpaque ? undefined : deflatedStream(await deflate(alphas), image(png, '/DeviceGray'));
  return deflatedStream(await deflate(colors), { ...image(png, '/DeviceRGB'), SMask });
}

function indexedColors(palette: Uint8Array): PdfValue {
  const colors = Array.from(palette, (byte) => hex(byte, 2)).join('');
  return ['/Indexed', '/DeviceRGB', palette.length / 3 - 1, `<${colors}>`];
}

function image({ width, height }: Png | Jpeg, ColorSpace: PdfValue | undefined, depth = 8): PdfObject['dictionary'] {
  return { Type: '/XObject', Subtype: '/Image', Width: width, Height: height, ColorSpace, BitsPerComponent: depth };
}
