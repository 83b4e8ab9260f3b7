import type { Path } from '../../model/paths.ts';
import { errorAt, type Span } from '../../model/problem.ts';
import type { Binder } from '../formula/binder.ts';
import type { Formula } from '../formula/formula.ts';
import { createFormatter, MaskError } from '../values/mask.ts';
import { Fault, type Value } from '../values/value.ts';

/** Text to print. A fault raises a warning, and prints as its stored text or else as question marks. */
export type Printed = string | Fault;

const ERROR_MARK = '?????';

export function textOf(printed: Printed): string {
  return printed instanceof Fault ? (printed.storedText ?? ERROR_MARK) : printed;
}

export interface MaskSource {
  readonly mask: string | undefined;
  readonly path: Path;
  readonly span?: Span;
}

export function formatterFor(formula: Formula, source: MaskSource, binder: Binder): (value: Value) => Printed {
  try {
    return createFormatter(formula.type, source.mask ?? formula.entry?.format, binder.names.locale);
  } catch (thrown) {
    if (!(thrown instanceof MaskError)) throw thrown;
    throw errorAt(binder.report, source.path, thrown.message, source.span);
  }
}
