import type { ElementOf } from '../../model/element.ts';
import { parametersOf } from '../../model/library.ts';
import { findNamed, suggestName } from '../../model/names.ts';
import { errorAt } from '../../model/problem.ts';
import { Fault } from '../values/value.ts';
import type { ElementContext } from './context.ts';
import { flowingPrinter } from './flowing.ts';
import { frameOf } from './frame.ts';
import type { Printer } from './printer.ts';

export function prepareSubreport(element: ElementOf<'subreport'>, context: ElementContext): Printer {
  const { library, binder, path, site, log } = context;
  const report = findNamed(library.reports, element.report);
  if (!report) {
    const cure = suggestName(
      element.report,
      library.reports.map(({ name }) => name),
    );
    throw errorAt(binder.report, [...path, 'report'], `The library has no report "${element.report}". ${cure}`);
  }

  const declared = parametersOf(library, report);
  const given = Object.entries(element.parameters).map(([name, text]) => {
    const place = [...path, 'parameters', name];
    const parameter = findNamed(declared, name);
    if (!parameter) {
      const cure = suggestName(
        name,
        declared.map((each) => each.name),
      );
      throw errorAt(binder.report, place, `"${report.name}" has no parameter "${name}". ${cure}`);
    }
    // What it holds decides the pages, so it cannot depend on them.
    const formula = binder.formula(place, text, { ...site, onPage: site.scope === 'page' });
    if (formula.type !== parameter.type && formula.type !== 'unknown') {
      const cause = `"${text}" gives ${formula.type}, but the parameter "${name}" takes ${parameter.type}.`;
      throw errorAt(binder.report, place, `${cause} Convert it, or change the parameter's type.`);
    }
    return { name, place, formula };
  });

  const layOut = context.subreports(
    report,
    given.map(({ name }) => name),
    element.width,
    context,
  );
  const printer = flowingPrinter((at) => {
    const values = given.map(({ name, place, formula }) => {
      const value = formula.evaluate(at);
      if (value instanceof Fault) log.warn('value', place, `${value.message} The parameter is unknown.`, at.position);
      return [name, value instanceof Fault ? null : value] as const;
    });
    return layOut(Object.fromEntries(values), at.page);
  });
  return { ...printer, backdrop: frameOf(context.style, element.width) };
}
