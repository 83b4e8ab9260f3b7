import type { ElementOf } from '../../model/element.ts';
import { printStyled } from '../formula/styled-compiler.ts';
import { type Printed, textOf } from '../values/printed.ts';
import type { StyledText } from '../values/styled-text.ts';
import { Fault, type Value } from '../values/value.ts';
import type { ElementContext } from './context.ts';
import { frameOf } from './frame.ts';
import { evaluatorFor, formatterFor } from './masked.ts';
import type { Printer } from './printer.ts';
import { TextBox } from './text-box.ts';

export function prepareField(element: ElementOf<'field'>, context: ElementContext): Printer {
  const { binder, path, site, style } = context;
  const formula = binder.formula([...path, 'value'], element.value, site);
  const format = formatterFor(formula, { mask: element.format, path: [...path, 'format'] }, binder);
  const evaluate = evaluatorFor(formula, element.format);
  const box = new TextBox(context, element, formula.type === 'number' ? 'right' : 'left');

  const holdsFigures = formula.type === 'number' || formula.type === 'date';
  if (context.testPattern) {
    const draw: Printer['draw'] = (at, height, into) =>
      box.draw(box.filledWith(holdsFigures ? '9' : 'X'), at, height, into);
    return { prints: () => true, backdrop: frameOf(style, element.width), draw };
  }

  const isFigure = (value: Value | StyledText): boolean => holdsFigures && value !== null && !(value instanceof Fault);
  const blanksZero = element.blankIfZero && formula.type === 'number';
  const print = (value: Value | StyledText): Printed => {
    if (value === null) return element.nullText;
    return blanksZero && value === 0 ? '' : printStyled(value, format);
  };

  return {
    prints: (at) => textOf(print(evaluate(at))).trim() !== '',
    backdrop: frameOf(style, element.width),
    measure(at) {
      const value = evaluate(at);
      return isFigure(value) ? 0 : box.measure(print(value));
    },
    draw(at, height, into) {
      const value = evaluate(at);
      if (isFigure(value)) box.drawFigure(print(value), at, height, into);
      else box.draw(print(value), at, height, into);
    },
    split(at, height) {
      const value = evaluate(at);
      return isFigure(value) ? box.splitFigure(print(value), at, height) : box.split(print(value), at, height);
    },
  };
}
