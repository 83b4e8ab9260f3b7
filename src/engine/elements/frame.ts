import { type Border, DEFAULT_BORDER, type Style } from '../../model/style.ts';
import type { Stroke } from '../page/primitives.ts';
import { rectangleSteps } from '../page/shapes.ts';
import type { Printer } from './printer.ts';

export function strokeOf(border: Border | undefined): Stroke | undefined {
  if (!border) return undefined;
  const { width, color } = { ...DEFAULT_BORDER, ...border };
  return width > 0 ? { width, color } : undefined;
}

/** A box's background and border, if it has either. */
export function frameOf({ background, border }: Style, width: number, radius = 0): Printer['backdrop'] {
  const stroke = strokeOf(border);
  if (!background && !stroke) return undefined;
  return (_at, height, into) => {
    into.push({
      kind: 'shape',
      steps: rectangleSteps({ x: 0, y: 0, width, height }, radius),
      fill: background,
      stroke,
    });
  };
}
