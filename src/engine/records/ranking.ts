import type { Ordering } from '../values/compare.ts';
import type { Value } from '../values/value.ts';

/** Each item's place among the different values of a key. Items that group together share a rank. */
export interface Ranking {
  readonly ranks: Uint32Array;
  readonly size: number;
}

/** Only the different values are compared, which is what makes sorting by a locale's order affordable. */
export function rank(
  count: number,
  valueAt: (item: number) => Value,
  ordering: Ordering,
  descending: boolean,
): Ranking {
  const ranks = new Uint32Array(count);
  const idsByKey = new Map<unknown, number>();
  const distinct: Value[] = [];
  const idsByText = new Map<string, number>();

  const identify = (value: Value): number => {
    const key = ordering.key(value);
    let id = idsByKey.get(key);
    if (id === undefined) {
      id = distinct.push(value) - 1;
      idsByKey.set(key, id);
    }
    return id;
  };
  // Folding a text into its key is the dear part, so each spelling is folded once.
  const identifyText = (text: string): number => {
    let id = idsByText.get(text);
    if (id === undefined) {
      id = identify(text);
      idsByText.set(text, id);
    }
    return id;
  };
  for (let item = 0; item < count; item++) {
    const value = valueAt(item);
    ranks[item] = typeof value === 'string' ? identifyText(value) : identify(value);
  }

  const ids = distinct.map((_, id) => id).sort((a, b) => ordering.compare(distinct[a] ?? null, distinct[b] ?? null));
  if (descending) ids.reverse();
  const rankOfId = new Uint32Array(ids.length);
  ids.forEach((id, place) => {
    rankOfId[id] = place;
  });
  return { ranks: ranks.map((id) => rankOfId[id] as number), size: ids.length };
}

/** Items in the order of several keys, most significant first. Ties keep the order they came in. */
export function sortByRankings(items: Uint32Array, rankings: readonly Ranking[]): Uint32Array {
  return rankings.reduceRight(countingSort, items);
}

function countingSort(items: Uint32Array, { ranks, size }: Ranking): Uint32Array {
  const nextSlot = new Uint32Array(size + 1);
  for (const item of items) (nextSlot[(ranks[item] as number) + 1] as number)++;
  for (let place = 1; place < size; place++) (nextSlot[place] as number) += nextSlot[place - 1] as number;

  const sorted = new Uint32Array(items.length);
  for (const item of items) sorted[(nextSlot[ranks[item] as number] as number)++] = item;
  return sorted;
}

export function countUpTo(count: number): Uint32Array {
  return new Uint32Array(count).map((_, index) => index);
}
