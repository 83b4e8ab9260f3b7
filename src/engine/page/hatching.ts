import type { Style } from '../../model/style.ts';
import type { PathStep, Shape } from './primitives.ts';
import { segmentSteps } from './shapes.ts';

export type Hatching = Exclude<Style['pattern'], 'none' | undefined>;

type Ruling = (width: number, height: number) => PathStep[];

const SPACING = 4;
/** Measured along an edge, so that slanted lines stand about as close as level ones. */
const SLANTED_SPACING = 6;
const LINE_WIDTH = 0.4;
const DOT_SIZE = 0.8;
/** Lets slanted lines run past the edges, where they are cut straight. */
const OVERSHOOT = 1;

const level: Ruling = (width, height) => ruled(height, SPACING, (y) => segmentSteps(0, y, width, y));
const upright: Ruling = (width, height) => ruled(width, SPACING, (x) => segmentSteps(x, 0, x, height));
const rising: Ruling = (width, height) =>
  ruled(width + height, SLANTED_SPACING, (x) =>
    segmentSteps(x + OVERSHOOT, -OVERSHOOT, x - height - OVERSHOOT, height + OVERSHOOT),
  );
const falling: Ruling = (width, height) =>
  ruled(width + height, SLANTED_SPACING, (x) =>
    segmentSteps(x - height - OVERSHOOT, -OVERSHOOT, x + OVERSHOOT, height + OVERSHOOT),
  );
const dotRows: Ruling = (width, height) =>
  ruled(height, SPACING, (y) => segmentSteps((SPACING - DOT_SIZE) / 2, y, width, y));

const RULINGS: Record<Hatching, readonly Ruling[]> = {
  horizontal: [level],
  vertical: [upright],
  diagonal: [rising],
  'back-diagonal': [falling],
  grid: [level, upright],
  cross: [rising, falling],
  dots: [dotRows],
};

/** A row of dots is one dashed line, which keeps a dotted page small. */
const DOTS = { width: DOT_SIZE, dash: [1, SPACING / DOT_SIZE - 1] };

/** Lines that cover a box at the origin. They reach beyond it, and need clipping. */
export function hatchingShape(hatching: Hatching, width: number, height: number, color: string): Shape {
  return {
    kind: 'shape',
    isTexture: true,
    steps: RULINGS[hatching].flatMap((ruling) => ruling(width, height)),
    stroke: hatching === 'dots' ? { color, ...DOTS } : { color, width: LINE_WIDTH },
  };
}

function ruled(extent: number, spacing: number, lineAt: (position: number) => PathStep[]): PathStep[] {
  const steps: PathStep[] = [];
  for (let position = spacing / 2; position < extent; position += spacing) steps.push(...lineAt(position));
  return steps;
}
