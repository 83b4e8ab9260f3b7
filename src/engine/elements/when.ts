import type { Path } from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { Cursor, Formula, Site } from '../formula/formula.ts';
import { isTrue } from '../values/condition.ts';
import { Fault } from '../values/value.ts';
import type { ReportContext } from './context.ts';

export interface When {
  readonly formula: Formula;
  holds(at: Cursor): boolean;
}

/** An error counts as false, with a warning. */
export function compileWhen(text: string, path: Path, site: Site, { binder, log }: ReportContext): When {
  const formula = binder.formula(path, text, site);
  if (formula.type === 'date' || formula.type === 'blob') {
    throw errorAt(binder.report, path, `"${text}" gives a ${formula.type}, not yes or no. Compare it with something.`);
  }
  return {
    formula,
    holds(at) {
      const value = formula.evaluate(at);
      // A page that is still being filled has no page totals, so what they do there is no news.
      const telling = !formula.readsPageEnd || at.page.end > at.page.start;
      if (value instanceof Fault && telling) log.warn('value', path, value.message, at.position);
      return isTrue(value);
    },
  };
}
