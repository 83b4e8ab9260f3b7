import { formatterFor } from './elements/masked.ts';
import type { GroupTitles } from './layout/bookmarks.ts';
import type { Plan } from './plan.ts';
import { textOf } from './values/printed.ts';

const UNKNOWN = '(none)';

/** How each group's value reads in a bookmark. */
export function groupTitles({ arrangement, binder }: Plan): GroupTitles {
  return arrangement.groups.map(({ by: { formula, path } }) => {
    const format = formatterFor(formula, { mask: undefined, path }, binder);
    return (at) => textOf(format(formula.evaluate(at))).trim() || UNKNOWN;
  });
}
