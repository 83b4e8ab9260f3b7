import type { Box, PathStep } from './primitives.ts';

/** How far a Bézier handle reaches, as a share of the radius, to draw a quarter circle. */
const QUARTER_CIRCLE = 0.5523;

export function rectangleSteps({ x, y, width, height }: Box, wantedRadius = 0): PathStep[] {
  const right = x + width;
  const bottom = y + height;
  const radius = Math.min(wantedRadius, width / 2, height / 2);
  if (radius <= 0) return [['M', x, y], ['L', right, y], ['L', right, bottom], ['L', x, bottom], ['Z']];

  const handle = radius * (1 - QUARTER_CIRCLE);
  return [
    ['M', x + radius, y],
    ['L', right - radius, y],
    ['C', right - handle, y, right, y + handle, right, y + radius],
    ['L', right, bottom - radius],
    ['C', right, bottom - handle, right - handle, bottom, right - radius, bottom],
    ['L', x + radius, bottom],
    ['C', x + handle, bottom, x, bottom - handle, x, bottom - radius],
    ['L', x, y + radius],
    ['C', x, y + handle, x + handle, y, x + radius, y],
    ['Z'],
  ];
}

export function segmentSteps(x1: number, y1: number, x2: number, y2: number): PathStep[] {
  return [
    ['M', x1, y1],
    ['L', x2, y2],
  ];
}
