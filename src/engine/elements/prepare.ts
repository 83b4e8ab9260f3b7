import type { ElementOf, ElementType } from '../../model/element.ts';
import type { ElementContext } from './context.ts';
import { prepareField } from './field.ts';
import { prepareImage } from './image.ts';
import { prepareLine } from './line.ts';
import type { Printer } from './printer.ts';
import { prepareRectangle } from './rectangle.ts';
import { prepareText } from './text.ts';

const PREPARERS: { [Type in ElementType]: (element: ElementOf<Type>, context: ElementContext) => Printer } = {
  field: prepareField,
  text: prepareText,
  line: prepareLine,
  rectangle: prepareRectangle,
  image: prepareImage,
};

/** Compiles an element's expressions and masks once, for all its records. */
export function prepareElement<Type extends ElementType>(
  element: ElementOf<Type> & { readonly type: Type },
  context: ElementContext,
): Printer {
  return PREPARERS[element.type as Type](element, context);
}
