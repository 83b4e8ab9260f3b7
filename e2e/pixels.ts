import { createCanvas, loadImage } from '@napi-rs/canvas';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** Of 255. Two rasterisers smooth the same edge differently. */
const COLOR_TOLERANCE = 96;

export async function pixelsOfPicture(dataUrl: string): Promise<Pixels> {
  const image = await loadImage(dataUrl);
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export function readPdf(bytes: Uint8Array) {
  return getDocument({ data: new Uint8Array(bytes) }).promise;
}

/** A page as pdf.js draws it, `width` pixels wide. */
export async function pixelsOfPdf(
  pdf: Awaited<ReturnType<typeof readPdf>>,
  number: number,
  width: number,
): Promise<Pixels> {
  const page = await pdf.getPage(number);
  const viewport = page.getViewport({ scale: width / page.getViewport({ scale: 1 }).width });
  const canvas = createCanvas(width, Math.round(viewport.height));
  await page.render({ canvas, viewport }).promise;
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
}

/** How many pixels of either picture have a colour that the other has nowhere within one pixel. */
export function strayPixels(a: Pixels, b: Pixels): number {
  let strays = 0;
  for (let y = 1; y < Math.min(a.height, b.height) - 1; y++) {
    for (let x = 1; x < a.width - 1; x++) {
      const offset = 4 * (y * a.width + x);
      if (isStray(a, b, offset) || isStray(b, a, offset)) strays++;
    }
  }
  return strays;
}

function isStray(own: Pixels, other: Pixels, offset: number): boolean {
  for (let channel = offset; channel < offset + 3; channel++) {
    const level = own.data[channel];
    if (Math.abs(level - other.data[channel]) <= COLOR_TOLERANCE) continue;
    const around = [-1, 0, 1].flatMap((down) =>
      [-1, 0, 1].map((across) => other.data[channel + 4 * (down * other.width + across)]),
    );
    if (level < Math.min(...around) - COLOR_TOLERANCE || level > Math.max(...around) + COLOR_TOLERANCE) return true;
  }
  return false;
}
