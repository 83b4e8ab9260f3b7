import type { Element } from '../../model/element.ts';
import type { ResolvedStyle } from '../../model/style.ts';
import type { FontBook } from '../text/font-book.ts';
import { Typesetter } from '../text/typesetter.ts';
import { frameOf } from './frame.ts';
import { drawMarkedBox } from './marked-box.ts';
import type { Printer } from './printer.ts';

const COLOR = '#6b7280';

/** Shows an element on the design surface by what was written in it, where it has no value to show. */
export function standIn(element: Element, style: ResolvedStyle, fonts: FontBook): Printer {
  if (element.type !== 'field' && element.type !== 'text') {
    return { draw: (_at, height, into) => drawMarkedBox(element.width, height, into) };
  }
  const written = element.type === 'field' ? element.value : element.text;
  const font = fonts.has(style.font) ? style.font : 'Sans';
  const typesetter = new Typesetter(fonts, { ...style, font, color: COLOR, italic: true });
  return {
    backdrop: frameOf(style, element.width),
    draw(_at, height, into) {
      const [row] = typesetter.rows(written, element.width - 2 * style.padding);
      const top = style.verticalAlign === 'top' ? style.padding : (height - typesetter.rowHeight) / 2;
      if (row) typesetter.draw(row, style.padding, top, into);
    },
  };
}
