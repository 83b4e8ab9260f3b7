import type { ElementOf } from '../../model/element.ts';
import type { Path } from '../../model/paths.ts';
import type { Binder } from '../formula/binder.ts';
import type { Cursor, Site } from '../formula/formula.ts';
import { Fault } from '../values/value.ts';
import type { ElementContext } from './context.ts';
import { frameOf } from './frame.ts';
import { formatterFor, type Printed, textOf } from './masked.ts';
import type { Printer } from './printer.ts';
import { TextBox } from './text-box.ts';

export function prepareText(element: ElementOf<'text'>, context: ElementContext): Printer {
  const print = compileText(element.text, [...context.path, 'text'], context.site, context.binder);
  const box = new TextBox(context, element.width, 'left');
  return {
    backdrop: frameOf(context.style, element.width),
    measure: (at) => box.measure(print(at)),
    draw: (at, height, into) => box.draw(print(at), at, height, into),
    split: (at, height) => box.split(print(at), at, height),
  };
}

export function compileText(text: string, path: Path, site: Site, binder: Binder): (at: Cursor) => Printed {
  const parts = binder.template(path, text, site).map((part): ((at: Cursor) => Printed) => {
    if (typeof part === 'string') return () => part;
    const format = formatterFor(part.formula, { mask: part.mask, path, span: part.span }, binder);
    return (at) => format(part.formula.evaluate(at));
  });

  return (at) => {
    let joined = '';
    let fault: Fault | undefined;
    for (const part of parts) {
      const printed = part(at);
      if (printed instanceof Fault) fault ??= printed;
      joined += textOf(printed);
    }
    return fault ? new Fault(fault.message, joined) : joined;
  };
}
