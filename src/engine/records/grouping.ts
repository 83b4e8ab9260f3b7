import type { Ranking } from './ranking.ts';

/** Record positions; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Where the groups of each level begin and end among records in printing order. */
export class Grouping {
  /** For each position, the outermost level at which a group begins there; `depth` where none does. */
  private readonly openingLevels: Uint16Array;
  /** For each level, the first position of each of its groups. */
  private readonly starts: readonly number[][];
  readonly depth: number;

  /** `keys` rank the rows for each level, outermost first. */
  constructor(
    order: Uint32Array,
    readonly keys: readonly Ranking[],
  ) {
    this.depth = keys.length;
    this.starts = keys.map(() => []);
    this.openingLevels = new Uint16Array(order.length);
    for (let position = 0; position < order.length; position++) {
      const level =
        position === 0 ? 0 : firstDifference(keys, order[position - 1] as number, order[position] as number);
      this.openingLevels[position] = level;
      for (let inner = level; inner < this.depth; inner++) this.starts[inner]?.push(position);
    }
  }

  /** The outermost level at which a group begins with this record; `depth` where none does. */
  opensAt(position: number): number {
    return this.openingLevels[position] ?? 0;
  }

  /** The outermost level at which a group ends with this record; `depth` where none does. */
  closesAt(position: number): number {
    return this.opensAt(position + 1);
  }

  /** Every group of this level. */
  ranges(level: number): Range[] {
    const starts = this.starts[level] ?? [];
    return starts.map((start, index) => ({ start, end: starts[index + 1] ?? this.openingLevels.length }));
  }

  /** The group of this level that holds a record. */
  rangeAt(level: number, position: number): Range {
    const starts = this.starts[level] ?? [];
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] as number) <= position) low = middle;
      else high = middle;
    }
    return { start: starts[low] ?? 0, end: starts[low + 1] ?? this.openingLevels.length };
  }
}

function firstDifference(keys: readonly Ranking[], row: number, nextRow: number): number {
  let level = 0;
  for (const { ranks } of keys) {
    if (ranks[row] !== ranks[nextRow]) break;
    level++;
  }
  return level;
}
