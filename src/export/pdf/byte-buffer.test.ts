import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteBuffer } from './byte-buffer.ts';

function written(...values: number[]) {
  const buffer = new ByteBuffer();
  for (const value of values) buffer.number(value);
  return new TextDecoder().decode(buffer.take());
}

test('writes thousandths exactly', () => {
  const exact = fc.property(fc.integer({ min: -2e9, max: 2e9 }), (thousandths) => {
    expect(written(thousandths / 1000)).toBe(`${thousandths / 1000} `);
  });
  fc.assert(exact, { seed: 1, numRuns: 2000 });
});

test('writes only what PDF reads as a number', () => {
  expect(written(1e-7, -1e-7, 9.9996, 1e21, -Infinity, Number.NaN)).toBe('0 0 10 2000000 -2000000 0 ');
});

test('grows without losing what it holds', () => {
  expect(written(...Array(50_000).fill(1.5))).toBe('1.5 '.repeat(50_000));
});
