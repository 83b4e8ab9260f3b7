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

type Part = string | ((at: Cursor) => Printed);

export function prepareText(element: ElementOf<'text'>, context: ElementContext): Printer {
  const parts = compileParts(element.text, [...context.path, 'text'], context.site, context.binder);
  const print = joining(parts);
  const box = new TextBox(context, element.width, 'left');
  return {
    prints: (at) => parts.some((part) => typeof part !== 'string' && textOf(part(at)).trim() !== ''),
    backdrop: frameOf(context.style, element.width),
    measure: (at) => box.measure(print(at)),
    draw: (at, height, into) => box.draw(print(at), at, height, into),
    split: (at, height) => box.split(print(at), at, height),
  };
}

export function compileText(text: string, path: Path, site: Site, binder: Binder): (at: Cursor) => Printed {
  return joining(compileParts(text, path, site, binder));
}

function compileParts(text: string, path: Path, site: Site, binder: Binder): Part[] {
  return binder.template(path, text, site).map((part): Part => {
    if (typeof part === 'string') return part;
    const format = formatterFor(part.formula, { mask: part.mask, path, span: part.span }, binder);
    return (at) => format(part.formula.evaluate(at));
  });
}

function joining(parts: readonly Part[]): (at: Cursor) => Printed {
  return (at) => {
    let joined = '';
    let fault: Fault | undefined;
    for (const part of parts) {
      const printed = typeof part === 'string' ? part : part(at);
      if (printed instanceof Fault) fault ??= printed;
      joined += textOf(printed);
    }
    return fault ? new Fault(fault.message, joined) : joined;
  };
}
