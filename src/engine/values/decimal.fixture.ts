import fc from 'fast-check';
import { parseDecimal } from './decimal.ts';

export const seeded = { seed: 20240229, numRuns: 2000 };

/** The decimal `units / 10 ** places`, written out by BigInt alone. */
export function written(units: bigint, places: number) {
  const digits = (units < 0n ? -units : units).toString().padStart(places + 1, '0');
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}

export const decimal = (units: bigint, places: number) => parseDecimal(written(units, places));

/** Of every length, so that the fast paths, their edges and the slow path all get their turn. */
export const scaled = fc
  .tuple(fc.integer({ min: 1, max: 21 }), fc.integer({ min: 0, max: 9 }))
  .chain(([digits, places]) =>
    fc
      .bigInt(-(10n ** BigInt(digits)), 10n ** BigInt(digits))
      .map((units) => ({ units, places, value: decimal(units, places) })),
  );

/** Half away from zero. */
export function roundedQuotient(top: bigint, bottom: bigint) {
  const [a, b] = [top, bottom].map((n) => (n < 0n ? -n : n));
  const size = (2n * a + b) / (2n * b);
  return top < 0n === bottom < 0n ? size : -size;
}
