import { startsWith } from '../../../engine/page/picture-bytes.ts';
import { createAsset } from '../../../model/assets.ts';
import type { Asset } from '../../../model/library.ts';
import { BandwrightError, problemsOf } from '../../../model/problem.ts';

export interface Upload {
  readonly name: string;
  readonly asset: Asset;
}

export const PICTURE_TYPES = ['image/*'];
export const FONT_ENDINGS = ['.ttf', '.otf'];

const FONT_SIGNATURES = { '\0\x01\0\0': 'font/ttf', true: 'font/ttf', OTTO: 'font/otf' };
/** A drawing has no pixels of its own. This many give 300 to the inch across most of a page. */
const DRAWING_SIDE = 2000;

/** The engine's own reader judges the file, so that nothing is stored that would not print. */
export function uploadPicture(file: File): Promise<Upload> {
  return naming(file, async () => {
    const { isPictureFile, readPicture } = await import('../../../engine/page/picture.ts');
    const given = await bytesOf(file);
    const { format, bytes } = readPicture(isPictureFile(given) ? given : await convertToPng(file));
    return { name: file.name, asset: createAsset(`image/${format}`, bytes) };
  });
}

export async function uploadPictureOrFont(file: File): Promise<Upload> {
  const bytes = await bytesOf(file);
  const mediaType = Object.entries(FONT_SIGNATURES).find(([signature]) => startsWith(bytes, signature))?.[1];
  if (!mediaType && !/\.([ot]t[fc]|woff2?)$/i.test(file.name)) return uploadPicture(file);
  return naming(file, async () => {
    if (!mediaType || !(await isSoundFont(bytes))) {
      throw new BandwrightError(
        'The font is damaged, or is not a TTF or OTF file. Choose a sound file of these kinds.',
      );
    }
    return { name: file.name.replace(/(?<=.)\.[ot]tf$/i, ''), asset: createAsset(mediaType, bytes) };
  });
}

async function naming(file: File, upload: () => Promise<Upload>): Promise<Upload> {
  try {
    return await upload();
  } catch (thrown) {
    throw new BandwrightError(problemsOf(thrown).map((problem) => ({ ...problem, place: file.name })));
  }
}

async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer());
}

async function isSoundFont(bytes: Uint8Array<ArrayBuffer>): Promise<boolean> {
  try {
    await new FontFace('upload', bytes).load();
    return true;
  } catch {
    return false;
  }
}

/** Through an image element, where an SVG file runs no script and fetches nothing. */
async function convertToPng(file: File): Promise<Uint8Array> {
  const { checkSize } = await import('../../../engine/page/raster.ts');
  const image = await loadImage(file);
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = file.type === 'image/svg+xml' ? DRAWING_SIDE / Math.max(width, height) : 1;
  checkSize(width * scale, height * scale);
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return bytesOf(await canvas.convertToBlob({ type: 'image/png' }));
}

async function loadImage(file: File): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  const isLoaded = await new Promise<boolean>((resolve) => {
    image.onload = () => resolve(image.naturalWidth > 0 && image.naturalHeight > 0);
    image.onerror = () => resolve(false);
  });
  URL.revokeObjectURL(image.src);
  if (!isLoaded) throw new BandwrightError('This browser cannot show the file as a picture. Save it as a PNG or JPEG.');
  return image;
}
