import { Fault, type Value } from './value.ts';

/** As a condition, 0, empty text, unknown and errors are false. */
export function isTrue(value: Value): boolean {
  return Boolean(value) && !(value instanceof Fault);
}
