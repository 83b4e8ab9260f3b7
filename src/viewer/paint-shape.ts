import type { Box, PathStep, Shape, Stroke } from '../engine/page/primitives.ts';
import type { PixelGrid } from './pixel-grid.ts';

type Place = (position: number) => number;

/** Rules and boxes land on whole pixels: sharp, and with no seam between one record's background and the next. */
export function paintShape(context: CanvasRenderingContext2D, grid: PixelGrid, shape: Shape, within: Box): void {
  const { steps, fill, stroke } = shape;
  const snaps = !shape.isTexture && grid.scale > 0 && canSnap(steps, 1 / grid.scale);
  const traceAt = (offset: number): void => {
    const placeX: Place = (x) => (snaps ? grid.snapX(within.x + x, offset) : within.x + x);
    const placeY: Place = (y) => (snaps ? grid.snapY(within.y + y, offset) : within.y + y);
    trace(context, steps, placeX, placeY);
  };
  grid.place(0, 0);
  if (fill) {
    traceAt(0);
    context.fillStyle = fill;
    context.fill();
  }
  if (!stroke || stroke.width <= 0) return;
  const pixels = Math.max(1, Math.round(stroke.width * grid.scale));
  traceAt((pixels % 2) / 2);
  context.setLineDash(stroke.dash?.map((length) => length * stroke.width) ?? []);
  // A hairline widened to a pixel is lightened to match, so that it keeps its weight.
  if (snaps) strokePath(context, { ...stroke, width: pixels / grid.scale }, Math.min(1, stroke.width * grid.scale));
  else strokePath(context, stroke, 1);
}

export function clipTo(context: CanvasRenderingContext2D, grid: PixelGrid, steps: PathStep[], within: Box): void {
  const placeX: Place = (x) => within.x + x;
  const placeY: Place = (y) => within.y + y;
  grid.place(0, 0);
  trace(context, steps, placeX, placeY);
  context.clip();
}

function strokePath(context: CanvasRenderingContext2D, { color, width }: Stroke, opacity: number): void {
  const { globalAlpha } = context;
  context.globalAlpha = globalAlpha * opacity;
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
  context.globalAlpha = globalAlpha;
}

/** Whether every edge is level or upright, and long enough not to vanish between two pixels. */
function canSnap(steps: readonly PathStep[], pixel: number): boolean {
  return steps.every((step, index) => {
    if (step[0] !== 'L') return step[0] !== 'C';
    const from = steps[index - 1];
    if (from?.[0] !== 'M' && from?.[0] !== 'L') return false;
    const across = Math.abs(step[1] - from[1]);
    const down = Math.abs(step[2] - from[2]);
    return Math.min(across, down) === 0 && Math.max(across, down) >= pixel;
  });
}

function trace(context: CanvasRenderingContext2D, steps: readonly PathStep[], x: Place, y: Place): void {
  context.beginPath();
  for (const step of steps) {
    if (step[0] === 'M') context.moveTo(x(step[1]), y(step[2]));
    else if (step[0] === 'L') context.lineTo(x(step[1]), y(step[2]));
    else if (step[0] === 'C')
      context.bezierCurveTo(x(step[1]), y(step[2]), x(step[3]), y(step[4]), x(step[5]), y(step[6]));
    else context.closePath();
  }
}
