import { plainPrinter } from '../values/plain-text.ts';
import type { Known } from '../values/value.ts';
import type { ParameterValue } from './formula.ts';

/** A parameter's values with commas between them; unknown where it has none. */
export function parameterText({ type, values }: ParameterValue, locale: string): string | null {
  const known = values.filter((value) => value !== null) as Known[];
  return known.length === 0 ? null : known.map(plainPrinter(type, locale)).join(', ');
}
