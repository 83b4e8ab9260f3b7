import type { ElementOf } from '../../../model/element.ts';
import { onDemand } from '../../page/pending.ts';
import { textOf } from '../../values/printed.ts';
import { Fault } from '../../values/value.ts';
import type { ElementContext } from '../context.ts';
import { frameOf } from '../frame.ts';
import { drawMarkedBox } from '../marked-box.ts';
import type { Printer } from '../printer.ts';
import { compileText } from '../text.ts';
import { compileChartData } from './chart-data.ts';
import { Lettering } from './lettering.ts';

const painter = onDemand(() => import('./draw-chart.ts'));

export function prepareChart(element: ElementOf<'chart'>, context: ElementContext): Printer {
  const { binder, path, site, style } = context;
  const dataAt = compileChartData(element, context);
  const titleAt = compileText({ text: element.title, markup: false }, [...path, 'title'], site, binder);
  const lettering = new Lettering(context);
  return {
    backdrop: frameOf(style, element.width),
    draw(at, height, into) {
      const data = dataAt(at);
      if (data instanceof Fault) {
        drawMarkedBox(element.width, height, into);
        return;
      }
      const { padding } = style;
      const box = { x: padding, y: padding, width: element.width - 2 * padding, height: height - 2 * padding };
      painter().drawChart({ element, data, title: textOf(titleAt(at)), lettering, into }, box);
    },
  };
}
