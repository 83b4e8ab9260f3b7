import { leavesOf } from '../engine/page/leaves.ts';
import type { Box, Group, Imprint, PlacedPicture, Primitive } from '../engine/page/primitives.ts';
import { rectangleSteps } from '../engine/page/shapes.ts';
import type { Outlines } from '../engine/page/sheet.ts';
import { bitmapOf, loadBitmaps } from './bitmaps.ts';
import { paintGlyphs } from './paint-glyphs.ts';
import { clipTo, paintShape } from './paint-shape.ts';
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
  context.lineDashOffset = 0;
  context.lineCap = 'butt';
  context.lineJoin = 'miter';
  context.miterLimit = 10;
  context.imageSmoothingQuality = 'high';
  for (const imprint of imprints) paintPrimitives(context, grid, imprint.primitives, imprint, outlines);
  context.restore();
}

/** Decodes the imprints' pictures. Until then they paint as grey boxes. */
export function loadPictures(imprints: readonly Imprint[]): Promise<void> {
  const primitives = imprints.flatMap((imprint) => leavesOf(imprint.primitives));
  return loadBitmaps(primitives.filter((primitive) => primitive.kind === 'picture').map(({ picture }) => picture));
}

function paintPrimitives(
  context: CanvasRenderingContext2D,
  grid: PixelGrid,
  primitives: readonly Primitive[],
  within: Box,
  outlines: Outlines,
): void {
  for (const primitive of primitives) {
    if (primitive.kind === 'glyphs') paintGlyphs(context, grid, primitive, within, outlines);
    else if (primitive.kind === 'shape') paintShape(context, grid, primitive, within);
    else if (primitive.kind === 'picture') paintPicture(context, grid, primitive, within);
    else if (primitive.kind === 'group') paintGroup(context, grid, primitive, within, outlines);
  }
}

function paintGroup(
  context: CanvasRenderingContext2D,
  grid: PixelGrid,
  { primitives, clip, rotate }: Group,
  within: Box,
  outlines: Outlines,
): void {
  context.save();
  if (clip) clipTo(context, grid, rectangleSteps(clip, clip.radius), within);
  if (rotate) {
    const x = within.x + rotate.x;
    const y = within.y + rotate.y;
    grid.place(x, y);
    context.rotate((rotate.degrees * Math.PI) / 180);
    context.translate(-x, -y);
  }
  paintPrimitives(context, rotate ? new PixelGrid(context) : grid, primitives, within, outlines);
  context.restore();
}

function paintPicture(context: CanvasRenderingContext2D, grid: PixelGrid, placed: PlacedPicture, within: Box): void {
  const { x, y, width, height, picture } = placed;
  const bitmap = bitmapOf(picture);
  grid.place(within.x + x, within.y + y);
  context.fillStyle = UNLOADED_PICTURE;
  if (bitmap) context.drawImage(bitmap, 0, 0, width, height);
  else context.fillRect(0, 0, width, height);
}
