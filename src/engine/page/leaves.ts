import type { Group, Primitive } from './primitives.ts';

/** The primitives in painting order, taken out of their groups: neither clipped nor turned. */
export function leavesOf(primitives: readonly Primitive[]): Exclude<Primitive, Group>[] {
  return primitives.flatMap((primitive) => (primitive.kind === 'group' ? leavesOf(primitive.primitives) : primitive));
}
