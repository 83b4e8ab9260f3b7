import { tableOf } from '../engine.fixture.ts';

/** Groups A, B, … of these sizes, their records numbered through. */
export function grouped(...sizes) {
  const keys = sizes.flatMap((size, group) => Array(size).fill('ABCDEF'[group]));
  return tableOf(
    'g text, n integer',
    keys.map((key, index) => [key, index + 1]),
  );
}

export const words = (count, prefix = 'w') => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
