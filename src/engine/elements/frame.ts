import { type Border, DEFAULT_BORDER, type ResolvedStyle, SIDES } from '../../model/style.ts';
import { hatchingShape } from '../page/hatching.ts';
import type { Primitive, Stroke } from '../page/primitives.ts';
import { rectangleSteps } from '../page/shapes.ts';
import { sideSteps } from '../page/sides.ts';
import type { Printer } from './printer.ts';

const DASH_PATTERNS = { dashed: [4, 3], dotted: [1, 2], 'dash-dot': [5, 2, 1, 2] } as const;

/** Dashes grow with the line's width, but those of a hairline must still be seen. */
const SHORTEST_DASH = 0.75;

export function strokeOf(border: Border | undefined): Stroke | undefined {
  if (!border) return undefined;
  const { width, color, dash = 'solid' } = { ...DEFAULT_BORDER, ...border };
  if (width <= 0) return undefined;
  if (dash === 'solid') return { width, color };
  const unit = Math.max(1, SHORTEST_DASH / width);
  return { width, color, dash: DASH_PATTERNS[dash].map((length) => length * unit) };
}

/** A box's background, hatching and border, if it has any of them. */
export function frameOf(style: ResolvedStyle, width: number, radius = 0): Printer['backdrop'] {
  const { background, border, color, pattern = 'none' } = style;
  const sides = border?.sides ?? SIDES;
  const stroke = sides.length > 0 ? strokeOf(border) : undefined;
  if (!background && !stroke && pattern === 'none') return undefined;
  const isOneOutline = !stroke?.dash && SIDES.every((side) => sides.includes(side));

  const layersOf = (height: number): Primitive[] => {
    const box = { x: 0, y: 0, width, height };
    const outline = rectangleSteps(box, radius);
    if (isOneOutline && pattern === 'none') return [{ kind: 'shape', steps: outline, fill: background, stroke }];
    const layers: Primitive[] = [];
    if (background) layers.push({ kind: 'shape', steps: outline, fill: background });
    if (pattern !== 'none') {
      const hatching = hatchingShape(pattern, width, height, color);
      layers.push({ kind: 'group', primitives: [hatching], clip: { ...box, radius } });
    }
    if (stroke) {
      layers.push({
        kind: 'shape',
        steps: isOneOutline ? outline : sideSteps(box, radius, sides, stroke.width),
        stroke,
      });
    }
    return layers;
  };

  // One record's box is mostly as tall as the last one's.
  let last = { height: Number.NaN, layers: [] as Primitive[] };
  return (_at, height, into) => {
    if (height !== last.height) last = { height, layers: layersOf(height) };
    for (const layer of last.layers) into.push(layer);
  };
}
