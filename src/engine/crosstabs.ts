import type { CrossTable } from './elements/crosstab/cross-table.ts';
import type { Cursor } from './formula/formula.ts';
import { groupTitles } from './group-titles.ts';
import type { PreparedLine } from './layout/prepared-line.ts';
import type { Plan } from './plan.ts';
import type { Records } from './records/records.ts';

export interface PrintedCrosstab {
  /** That of its group, if it stands in one. */
  readonly title?: string;
  readonly table: CrossTable;
}

interface Place {
  readonly at: Cursor;
  readonly title?: string;
}

/** For each crosstab of the title, the groups and the summary: every printing of it. */
export function crosstabsOf(plan: Plan, records: Records): PrintedCrosstab[][] {
  if (records.count === 0) return [];
  const { title, groups, summary } = plan.bands;
  const titles = groupTitles(plan);
  const placesIn = (level: number, end: 'first' | 'last'): Place[] =>
    [...records.grouping.ranges(level)].map((range) => {
      const at = records.cursor(end === 'first' ? range.start : range.end - 1);
      return { at, title: titles[level]?.(at) };
    });
  return [
    ...printings(title, () => [{ at: records.cursor(0) }]),
    ...groups.flatMap(({ header, footer }, level) => [
      ...printings(header, () => placesIn(level, 'first')),
      ...printings(footer, () => placesIn(level, 'last')),
    ]),
    ...printings(summary, () => [{ at: records.cursor(records.count - 1) }]),
  ].filter((printed) => printed.length > 0);
}

function printings(band: readonly PreparedLine[], places: () => Place[]): PrintedCrosstab[][] {
  return band.flatMap((line) =>
    line.elements.flatMap(({ printer: { tabulate }, condition }) => {
      if (!tabulate) return [];
      const shown = places().filter(({ at }) => line.condition?.final(at) !== false && condition?.final(at) !== false);
      return [shown.map(({ at, title }) => ({ title, table: tabulate(at) }))];
    }),
  );
}
