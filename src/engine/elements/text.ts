import type { ElementOf } from '../../model/element.ts';
import type { Path } from '../../model/paths.ts';
import type { Binder } from '../formula/binder.ts';
import type { Cursor, Site } from '../formula/formula.ts';
import { printStyled } from '../formula/styled-compiler.ts';
import { joinPrinted, type Printed, textOf } from '../values/printed.ts';
import type { SpanStyle } from '../values/styled-text.ts';
import type { ElementContext } from './context.ts';
import { frameOf } from './frame.ts';
import { evaluatorFor, formatterFor } from './masked.ts';
import type { Printer } from './printer.ts';
import { TextBox } from './text-box.ts';

type Written = Pick<ElementOf<'text'>, 'text' | 'markup'>;

interface Part {
  readonly style: SpanStyle;
  readonly isFixed: boolean;
  print(at: Cursor): Printed;
}

export function prepareText(element: ElementOf<'text'>, context: ElementContext): Printer {
  const parts = compileParts(element, [...context.path, 'text'], context.site, context.binder);
  const print = joining(parts);
  const box = new TextBox(context, element, 'left');
  return {
    prints: (at) => parts.some((part) => !part.isFixed && textOf(part.print(at)).trim() !== ''),
    backdrop: frameOf(context.style, element.width),
    measure: (at) => box.measure(print(at)),
    draw: (at, height, into) => box.draw(print(at), at, height, into),
    split: (at, height) => box.split(print(at), at, height),
  };
}

export function compileText(written: Written, path: Path, site: Site, binder: Binder): (at: Cursor) => Printed {
  return joining(compileParts(written, path, site, binder));
}

function compileParts({ text, markup }: Written, path: Path, site: Site, binder: Binder): Part[] {
  return binder.template(path, text, site, markup).map((part): Part => {
    const { style } = part;
    if ('text' in part) return { style, isFixed: true, print: () => part.text };
    const format = formatterFor(part.formula, { mask: part.mask, path, span: part.span }, binder);
    const evaluate = evaluatorFor(part.formula, part.mask);
    return { style, isFixed: false, print: (at) => printStyled(evaluate(at), format) };
  });
}

function joining(parts: readonly Part[]): (at: Cursor) => Printed {
  const styles = parts.map(({ style }) => style);
  const isPlain = styles.every((style) => Object.keys(style).length === 0);
  return (at) => {
    const printed = parts.map(({ print }) => print(at));
    return isPlain && printed.every((part) => typeof part === 'string')
      ? printed.join('')
      : joinPrinted(printed, styles);
  };
}
