import type { Imprint, PlacedPicture } from '../engine/page/primitives.ts';
import type { Outlines } from '../engine/page/sheet.ts';
import { bitmapOf, loadBitmaps } from './bitmaps.ts';
import { paintGlyphs } from './paint-glyphs.ts';
import { paintShape } from './paint-shape.ts';
import { PixelGrid } from './pixel-grid.ts';

const UNLOADED_PICTURE = '#eeeeee';

/** Paints in points, under the context's current transform, and leaves the context as it was. */
export function paintImprints(
  context: CanvasRenderingContext2D,
  imprints: readonly Imprint[],
  outlines: Outlines,
): void {
  const grid = new PixelGrid(context);
  context.save();
  // The caller may have drawn with other settings than a PDF starts with.
  context.setLineDash([]);
  context.lineCap = 'butt';
  context.lineJoin = 'miter';
  context.miterLimit = 10;
  context.imageSmoothingQuality = 'high';
  for (const imprint of imprints) {
    for (const primitive of imprint.primitives) {
      if (primitive.kind === 'glyphs') paintGlyphs(context, grid, primitive, imprint, outlines);
      else if (primitive.kind === 'shape') paintShape(context, grid, primitive, imprint);
      else paintPicture(context, grid, primitive, imprint);
    }
  }
  context.restore();
}

/** Decodes the imprints' pictures. Until then they paint as grey boxes. */
export function loadPictures(imprints: readonly Imprint[]): Promise<void> {
  const primitives = imprints.flatMap((imprint) => imprint.primitives);
  return loadBitmaps(primitives.filter((primitive) => primitive.kind === 'picture').map(({ picture }) => picture));
}

function paintPicture(
  context: CanvasRenderingContext2D,
  grid: PixelGrid,
  placed: PlacedPicture,
  imprint: Imprint,
): void {
  const { x, y, width, height, picture } = placed;
  const bitmap = bitmapOf(picture);
  grid.place(imprint.x + x, imprint.y + y);
  context.fillStyle = UNLOADED_PICTURE;
  if (bitmap) context.drawImage(bitmap, 0, 0, width, height);
  else context.fillRect(0, 0, width, height);
}
