import type { ElementOf } from '../../model/element.ts';
import type { ElementContext } from './context.ts';
import { frameOf } from './frame.ts';
import type { Printer } from './printer.ts';

export function prepareRectangle({ width, radius }: ElementOf<'rectangle'>, { style }: ElementContext): Printer {
  return { backdrop: frameOf({ border: {}, ...style }, width, radius) };
}
