import { expect, test } from 'vitest';
import { inUnit, ticksAlong } from './units.ts';

test('72 points are an inch and 25.4 millimetres', () => {
  expect(['in', 'mm', 'pt'].map((unit) => inUnit(72, unit))).toEqual([1, 25.4, 72]);
});

test('a ruler is numbered more closely as it is enlarged', () => {
  const numbers = (scale) => ticksAlong(144, scale, 'in').flatMap(({ number }) => number ?? []);
  expect(numbers(0.5)).toEqual([0, 1, 2]);
  expect(numbers(1)).toEqual([0, 0.5, 1, 1.5, 2]);
});
