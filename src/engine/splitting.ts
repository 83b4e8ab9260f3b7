import { sameName, suggestName } from '../model/names.ts';
import { BandwrightError } from '../model/problem.ts';
import { formatterFor } from './elements/masked.ts';
import type { Binder } from './formula/binder.ts';
import type { Cursor } from './formula/formula.ts';
import { textOf } from './values/printed.ts';

/** How to make one report of each group. */
export interface SplitBy {
  readonly group: string;
  /** A text with placeholders, read on each group's first record. */
  readonly name: string;
}

/** What the user wrote is kept apart from what came from the data, which a file name must not trust. */
export type NamePart = { readonly written: string } | { readonly value: string };

export interface Splitting {
  readonly level: number;
  nameAt(at: Cursor): NamePart[];
}

export function compileSplitting({ group, name }: SplitBy, binder: Binder): Splitting {
  const { report } = binder;
  const level = report.groups.findIndex((each) => sameName(each.name, group));
  if (level < 0) {
    const cure = suggestName(
      group,
      report.groups.map((each) => each.name),
    );
    throw new BandwrightError(`Report "${report.name}" has no group "${group}" to split by. ${cure}`);
  }
  const path = ['output'];
  const parts = binder
    .template(path, name, { scope: 'report', onPage: false }, false)
    .map((part): ((at: Cursor) => NamePart) => {
      if ('text' in part) return () => ({ written: part.text });
      const format = formatterFor(part.formula, { mask: part.mask, path, span: part.span }, binder);
      return (at) => ({ value: textOf(format(part.formula.evaluate(at))) });
    });
  return { level, nameAt: (at) => parts.map((part) => part(at)) };
}
