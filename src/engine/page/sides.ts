import { SIDES } from '../../model/style.ts';
import type { Box, PathStep } from './primitives.ts';
import { rectangleSteps, segmentSteps } from './shapes.ts';

type Side = (typeof SIDES)[number];

/** Some sides of a box, for a stroke this wide. A corner is drawn where both of its sides are. */
export function sideSteps(box: Box, radius: number, sides: readonly Side[], strokeWidth: number): PathStep[] {
  const isRounded = Math.min(radius, box.width, box.height) > 0;
  return isRounded ? roundedSides(box, radius, sides) : straightSides(box, sides, strokeWidth);
}

/** All run rightward or downward, so that the dashes of two boxes fall together on the edge that they share. */
function straightSides({ x, y, width, height }: Box, sides: readonly Side[], strokeWidth: number): PathStep[] {
  const reach = (side: Side): number => (sides.includes(side) ? strokeWidth / 2 : 0);
  const across = (level: number): PathStep[] =>
    segmentSteps(x - reach('left'), level, x + width + reach('right'), level);
  const down = (edge: number): PathStep[] => segmentSteps(edge, y - reach('top'), edge, y + height + reach('bottom'));
  const steps = { top: across(y), right: down(x + width), bottom: across(y + height), left: down(x) };
  return SIDES.flatMap((side) => (sides.includes(side) ? steps[side] : []));
}

function roundedSides(box: Box, radius: number, sides: readonly Side[]): PathStep[] {
  // After its first move, the outline is a side and a corner in turn, clockwise from the top.
  const outline = rectangleSteps(box, radius).slice(1, -1);
  const isDrawn = (index: number): boolean => {
    const touched = [Math.floor(index / 2), Math.ceil(index / 2) % SIDES.length];
    return touched.every((side) => sides.includes(SIDES[side] as Side));
  };
  return outline.flatMap((step, index): PathStep[] => {
    if (!isDrawn(index)) return [];
    if (index > 0 && isDrawn(index - 1)) return [step];
    const [x, y] = (outline.at(index - 1) as PathStep).slice(-2) as [number, number];
    return [['M', x, y], step];
  });
}
