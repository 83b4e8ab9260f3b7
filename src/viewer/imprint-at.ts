import type { Imprint, Page } from '../engine/page/primitives.ts';

/** In points. A rule has no height to hit. */
const REACH = 2;

/** The smallest imprint at a point, so that a frame or a background never hides what is on it. */
export function imprintAt(page: Page, x: number, y: number): Imprint | undefined {
  const hits = page.imprints.filter((box) => covers(box.x, box.width, x) && covers(box.y, box.height, y));
  return hits.toReversed().toSorted((a, b) => areaOf(a) - areaOf(b))[0];
}

function covers(start: number, length: number, position: number): boolean {
  return Math.abs(position - (start + length / 2)) <= Math.max(Math.abs(length) / 2, REACH);
}

function areaOf({ width, height }: Imprint): number {
  return Math.max(Math.abs(width), 2 * REACH) * Math.max(Math.abs(height), 2 * REACH);
}
