import { fits } from '../page/lengths.ts';
import type { Step } from './flow.ts';

/** A band among those that are tied together. */
export interface Link {
  readonly kind: Step['kind'];
  readonly height: number;
}

export interface Room {
  readonly left: number;
  /** What a page with nothing but its page bands would offer. */
  readonly whenEmpty: number;
  /** Nothing has been placed on this page yet, so moving on would gain nothing. */
  readonly fresh: boolean;
}

/** How many bands to place whole, or what to do with the first. */
export type Decision = number | 'move on' | 'split';

/** Enough of a split band under its headers that they do not look stranded. */
const LEAST_START = 24;

/** Decides on a chain of tied bands. A fresh page never moves on, which is why pagination ends. */
export function decideBreak(chain: readonly Link[], room: Room): Decision {
  const height = heightOf(chain);
  if (fits(height, room.left)) return chain.length;
  if (!room.fresh && fits(height, room.whenEmpty)) return 'move on';
  if (chain.length === 1) return 'split';

  // The chain fits on no page, so ties give way, the last one first.
  const last = chain.at(-1) as Link;
  const rest = chain.slice(0, -1);
  const headsSplitBand = rest.at(-1)?.kind === 'header' && !fits(last.height, room.whenEmpty);
  if (headsSplitBand && !room.fresh && !fits(heightOf(rest) + LEAST_START, room.left)) return 'move on';
  return decideBreak(rest, room);
}

function heightOf(chain: readonly Link[]): number {
  let height = 0;
  for (const link of chain) height += link.height;
  return height;
}
