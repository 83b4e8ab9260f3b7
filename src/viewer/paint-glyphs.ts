import type { Box, GlyphRun } from '../engine/page/primitives.ts';
import type { Outlines } from '../engine/page/sheet.ts';
import type { PixelGrid } from './pixel-grid.ts';

const MOST_PATHS = 10_000;

/** By path data, since every page from a worker brings new copies of the same outlines. */
const paths = new Map<string, Path2D>();

export function paintGlyphs(
  context: CanvasRenderingContext2D,
  grid: PixelGrid,
  run: GlyphRun,
  within: Box,
  outlines: Outlines,
): void {
  const face = outlines.get(run.face);
  if (!face) return;
  const scale = run.size / face.unitsPerEm;
  const baseline = grid.snapY(within.y + run.y);
  const left = within.x + run.x;
  let x = left;
  context.fillStyle = run.color;
  for (const [index, glyph] of run.glyphs.entries()) {
    const outline = face.glyphs.get(glyph);
    if (!outline) continue;
    const placed = run.placements?.[index];
    if (placed) grid.place(left + placed.x * run.size, baseline - placed.y * run.size, scale, -scale);
    else grid.place(x, baseline, scale, -scale);
    context.fill(pathOf(outline.path));
    x += outline.advance * scale;
  }
}

function pathOf(data: string): Path2D {
  const known = paths.get(data);
  if (known) return known;
  if (paths.size >= MOST_PATHS) paths.clear();
  const path = new Path2D(data);
  paths.set(data, path);
  return path;
}
