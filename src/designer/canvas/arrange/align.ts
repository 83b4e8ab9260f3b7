import type { Frame, Move } from '../../../model/edits/elements.ts';
import { boundsOf, tidyFrame, upright } from '../geometry/coordinates.ts';
import type { Placed } from '../geometry/sheet.ts';

// Lines print one below the other and apart, so up and down only means something among the elements of one line.
// Locked elements count as something to line up with, and stay where they are.

export interface Axis {
  readonly start: 'x' | 'y';
  readonly length: 'width' | 'height';
}

export const ACROSS: Axis = { start: 'x', length: 'width' };
export const DOWN: Axis = { start: 'y', length: 'height' };

/** `share` is 0 for the left or top, 0.5 for the middle and 1 for the far edge. One element alone lines up with its line. */
export function aligned(selected: readonly Placed[], axis: Axis, share: number): Move[] {
  return peersAlong(selected, axis).flatMap((peers) => {
    const locked = peers.filter(({ element }) => element.locked);
    const anchors = boundsOf((locked.length > 0 ? locked : peers).map(({ frame }) => frame));
    return peers.flatMap((placed) => {
      const { width, height } = placed.row;
      const goal = peers.length > 1 ? anchors : { x: 0, y: 0, width, height };
      const room = goal[axis.length] - Math.abs(placed.frame[axis.length]);
      return startingAt(placed, axis, Math.max(0, goal[axis.start] + share * room));
    });
  });
}

/** Equal gaps between the outermost two. Elements that start together, such as a column and its heading, stay together. */
export function distributed(selected: readonly Placed[], axis: Axis): Move[] {
  return peersAlong(selected, axis).flatMap((peers) => {
    const startOf = ({ frame }: Placed): number => upright(frame)[axis.start];
    const inOrder = peers.toSorted((a, b) => startOf(a) - startOf(b));
    const stacks = groupedBy(inOrder, startOf).map((members) => ({
      members,
      length: boundsOf(members.map(({ frame }) => frame))[axis.length],
    }));
    if (stacks.length < 3) return [];
    const bounds = boundsOf(peers.map(({ frame }) => frame));
    const filled = stacks.reduce((sum, { length }) => sum + length, 0);
    const gap = (bounds[axis.length] - filled) / (stacks.length - 1);
    let next = bounds[axis.start];
    return stacks.flatMap(({ members, length }) => {
      const start = Math.max(bounds[axis.start], next);
      next += length + gap;
      return members.flatMap((placed) => startingAt(placed, axis, start));
    });
  });
}

/** As large as the largest. A level or upright rule stays so. */
export function sameSized(selected: readonly Placed[], { length }: Axis): Move[] {
  const largest = Math.max(...selected.map(({ frame }) => Math.abs(frame[length])));
  return selected
    .filter(({ element, frame }) => element.type !== 'line' || frame[length] > 0)
    .flatMap((placed) => moveTo(placed, { ...placed.frame, [length]: largest }));
}

function peersAlong(selected: readonly Placed[], axis: Axis): (readonly Placed[])[] {
  return axis === ACROSS ? [selected] : groupedBy(selected, ({ row }) => row);
}

function groupedBy(all: readonly Placed[], keyOf: (placed: Placed) => unknown): Placed[][] {
  return [...new Set(all.map(keyOf))].map((key) => all.filter((placed) => keyOf(placed) === key));
}

function startingAt(placed: Placed, { start }: Axis, wanted: number): Move[] {
  const { frame } = placed;
  return moveTo(placed, { ...frame, [start]: frame[start] + wanted - upright(frame)[start] });
}

function moveTo({ path, element }: Placed, frame: Frame): Move[] {
  return element.locked ? [] : [{ path, frame: tidyFrame(frame) }];
}
