import type { Primitive } from '../page/primitives.ts';
import { rectangleSteps, segmentSteps } from '../page/shapes.ts';

/** A crossed box that stands where something could not be drawn. */
export function drawMarkedBox(width: number, height: number, into: Primitive[]): void {
  const steps = [
    ...rectangleSteps({ x: 0, y: 0, width, height }),
    ...segmentSteps(0, 0, width, height),
    ...segmentSteps(width, 0, 0, height),
  ];
  into.push({ kind: 'shape', steps, stroke: { color: '#b42318', width: 0.5 } });
}
