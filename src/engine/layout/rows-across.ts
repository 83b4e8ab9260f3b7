import { fits } from '../page/lengths.ts';
import type { Block, BlockQueue } from './blocks.ts';

/**
 * The block at `index`, with the records that stand beside it gathered into one row. A record that is taller than
 * `room` keeps a row to itself, where it can be split.
 */
export function rowAt(queue: BlockQueue, index: number, columns: number, room: number): Block | undefined {
  const joins = (block: Block | undefined): block is Block =>
    block?.step.kind === 'record' && !block.mark.lines && !block.beside && fits(block.height, room);

  const first = queue.peek(index);
  if (!joins(first)) return first;
  const beside: Block[] = [];
  while (beside.length < columns - 1) {
    const next = queue.peek(index + 1 + beside.length);
    if (!joins(next) || next.opensPage) break;
    beside.push(next);
  }
  const row = { ...first, beside, height: Math.max(first.height, ...beside.map(({ height }) => height)) };
  queue.replace(index, 1 + beside.length, row);
  return row;
}
