import fc from 'fast-check';
import { test } from 'vitest';
import { Median } from './accumulators.ts';

test('a running median is the middle of the sorted values at every step', () => {
  const property = fc.property(fc.array(fc.integer({ min: -20, max: 20 }), { size: 'medium' }), (values) => {
    const median = new Median();
    return values.every((value, index) => {
      median.add(value);
      const sorted = values.slice(0, index + 1).sort((a, b) => a - b);
      return median.result() === (sorted[Math.floor(index / 2)] + sorted[Math.ceil(index / 2)]) / 2;
    });
  });
  fc.assert(property, { seed: 7 });
});
