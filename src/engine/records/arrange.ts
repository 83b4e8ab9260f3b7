import type { Rows } from '../data/rows.ts';
import type { Arrangement, SortKey } from './arrangement.ts';
import { Grouping } from './grouping.ts';
import { countUpTo, type Ranking, rank, sortByRankings } from './ranking.ts';
import { Records } from './records.ts';

export function arrangeRecords(rows: Rows, arrangement: Arrangement, now: number): Records {
  const sourceOrder = countUpTo(rows.count);
  const unsorted = new Records(rows, sourceOrder, new Grouping(sourceOrder, []), now);
  const rankRows = ({ formula, ordering, descending }: SortKey): Ranking =>
    rank(rows.count, (row) => formula.evaluate(unsorted.cursor(row)), ordering, descending);

  const groupKeys = arrangement.groups.map(rankRows);
  const order = sortByRankings(sourceOrder, [...groupKeys, ...arrangement.sort.map(rankRows)]);
  return new Records(rows, order, new Grouping(order, groupKeys), now);
}
