import { enclosureOf, type Path } from '../model/paths.ts';
import { BandwrightError, type Problem } from '../model/problem.ts';
import { formatterFor, type Printed, textOf } from './elements/masked.ts';
import { compileText } from './elements/text.ts';
import type { Binder } from './formula/binder.ts';
import type { Cursor, Site } from './formula/formula.ts';
import { siteOf } from './layout/bands.ts';
import type { Plan } from './plan.ts';
import { Fault } from './values/value.ts';

/** What an editor shows beside an expression as it is typed. */
export interface Examination {
  readonly type?: string;
  /** As it prints without a mask, for the current record. */
  readonly value?: string;
  readonly problem?: Problem;
}

interface Examined {
  readonly type: string;
  print(at: Cursor): Printed;
}

/** `cursor` is asked for after compiling, so that it can hold the columns that the expression reads. */
export function examine({ binder }: Plan, path: Path, expression: string, cursor: () => Cursor): Examination {
  try {
    const { type, print } = compile(binder, path, expression);
    const printed = print(cursor());
    const problem = printed instanceof Fault ? ({ severity: 'warning', message: printed.message } as const) : undefined;
    return { type, value: textOf(printed), problem };
  } catch (thrown) {
    if (!(thrown instanceof BandwrightError)) throw thrown;
    return { problem: thrown.problems[0] };
  }
}

function compile(binder: Binder, path: Path, expression: string): Examined {
  const { band } = enclosureOf(path);
  const site: Site = band ? siteOf(binder.report, band) : { onPage: false };
  if (path.at(-1) === 'text') return { type: 'text', print: compileText(expression, path, site, binder) };
  const formula = binder.formula(path, expression, site);
  const format = formatterFor(formula, { mask: undefined, path }, binder);
  return { type: formula.type, print: (at) => format(formula.evaluate(at)) };
}
