import type { Element, ElementOf, ElementType } from '../../model/element.ts';
import { type ElementPath, type LinePath, lineOf } from '../../model/paths.ts';
import type { Line } from '../../model/report.ts';
import { resolveStyle, type Style } from '../../model/style.ts';
import type { Cursor, Site } from '../formula/formula.ts';
import type { ElementContext, ReportContext } from './context.ts';
import { prepareField } from './field.ts';
import { frameOf } from './frame.ts';
import { prepareImage } from './image.ts';
import { prepareLine } from './line.ts';
import type { Printer } from './printer.ts';
import { prepareRectangle } from './rectangle.ts';
import { Styling, varying } from './styling.ts';
import { prepareText } from './text.ts';

const PREPARERS: { [Type in ElementType]: (element: ElementOf<Type>, context: ElementContext) => Printer } = {
  field: prepareField,
  text: prepareText,
  line: prepareLine,
  rectangle: prepareRectangle,
  image: prepareImage,
};

interface Placed<Path> extends ReportContext {
  readonly path: Path;
  readonly site: Site;
}

/** Compiles an element's expressions and masks once for each style that it prints in. */
export function prepareElement(element: Element, line: Line, context: Placed<ElementPath>): Printer {
  const { binder, path, site } = context;
  const stylings = [
    new Styling(binder.report, [], site, context),
    new Styling(line, lineOf(path), site, context),
    new Styling(element, path, site, context),
  ];
  const inStyles = (styles: Style[]): Printer =>
    prepareOfType(element, { ...context, style: resolveStyle(styles.slice(0, -1), styles.at(-1)) });
  const plain = inStyles(stylings.map((styling) => styling.styleFor('')));
  return stylings.some(({ ruleCount }) => ruleCount > 0) ? switching(plain, varying(stylings, inStyles)) : plain;
}

export function prepareLineBackdrop(line: Line, width: number, context: Placed<LinePath>): Printer['backdrop'] {
  const styling = new Styling(line, context.path, context.site, context);
  if (styling.ruleCount === 0) return frameOf(styling.styleFor(''), width);
  const frameAt = varying([styling], ([style = {}]) => frameOf(style, width));
  return (at, height, into) => frameAt(at)?.(at, height, into);
}

function prepareOfType<Type extends ElementType>(
  element: ElementOf<Type> & { readonly type: Type },
  context: ElementContext,
): Printer {
  return PREPARERS[element.type as Type](element, context);
}

/** Does what `plain` can do, with whichever printer the record's rules choose. */
function switching(plain: Printer, printerAt: (at: Cursor) => Printer): Printer {
  return {
    prints: plain.prints,
    measure: plain.measure && ((at) => printerAt(at).measure?.(at) ?? 0),
    backdrop: (at, height, into) => printerAt(at).backdrop?.(at, height, into),
    draw: plain.draw && ((at, height, into) => printerAt(at).draw?.(at, height, into)),
    split: plain.split && ((at, height) => printerAt(at).split?.(at, height) ?? []),
  };
}
