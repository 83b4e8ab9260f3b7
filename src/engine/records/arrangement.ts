import type { Path } from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { ProblemLog } from '../../model/problem-log.ts';
import type { Sort } from '../../model/report.ts';
import type { Binder } from '../formula/binder.ts';
import type { Formula } from '../formula/formula.ts';
import { createOrdering, type Ordering } from '../values/compare.ts';

export interface SortKey {
  readonly formula: Formula;
  readonly ordering: Ordering;
  readonly descending: boolean;
}

/** How rows become records, compiled. */
export interface Arrangement {
  /** Equal for arrangements that put the same rows in the same order. */
  readonly signature: string;
  readonly groups: readonly SortKey[];
  readonly sort: readonly SortKey[];
}

/** A key with an error sorts nothing, and its error is logged. */
export function compileArrangement(binder: Binder, log: ProblemLog): Arrangement {
  const { report } = binder;
  const compileKeys = (list: 'groups' | 'sort'): SortKey[] =>
    report[list].map(
      (key, index) => log.attempt(() => compileKey(key, [list, index, 'by'], binder)) ?? neutralKey(binder),
    );
  return {
    signature: JSON.stringify([report.groups.map(({ name, by, descending }) => [name, by, descending]), report.sort]),
    groups: compileKeys('groups'),
    sort: compileKeys('sort'),
  };
}

function neutralKey(binder: Binder): SortKey {
  return compileKey({ by: '0', descending: false }, [], binder);
}

function compileKey({ by, descending }: Sort, path: Path, binder: Binder): SortKey {
  const formula = binder.formula(path, by, { onPage: false });
  if (formula.type === 'blob') {
    throw errorAt(binder.report, path, `"${by}" is a blob, which has no order. Use a text, number or date.`);
  }
  const ordering = createOrdering(formula.type, { locale: binder.names.locale, caseSensitive: false });
  return { formula, ordering, descending };
}
