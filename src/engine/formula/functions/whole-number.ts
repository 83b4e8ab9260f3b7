import { truncate } from '../../values/arithmetic.ts';
import { toDouble } from '../../values/decimal.ts';
import type { Decimal } from '../../values/value.ts';

/** An argument that counts something. Its fraction is dropped. */
export function wholeNumber(value: Decimal): number {
  return toDouble(truncate(value, 0));
}
