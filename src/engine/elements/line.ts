import type { ElementOf } from '../../model/element.ts';
import type { Primitive } from '../page/primitives.ts';
import { segmentSteps } from '../page/shapes.ts';
import type { ElementContext } from './context.ts';
import { strokeOf } from './frame.ts';
import type { Printer } from './printer.ts';

export function prepareLine({ width, height }: ElementOf<'line'>, { style }: ElementContext): Printer {
  const stroke = strokeOf(style.border ?? {});
  if (!stroke) return {};
  const draw = (drop: number, into: Primitive[]): void => {
    into.push({ kind: 'shape', steps: segmentSteps(0, 0, width, drop), stroke });
  };
  // Only a line that runs straight down can be cut by a page break.
  return width === 0 && height > 0 ? { backdrop: draw } : { draw: (_at, drop, into) => draw(drop, into) };
}
