import type { Library } from '../../../model/library.ts';
import { findNamed } from '../../../model/names.ts';
import { type Parameter, parameterSchema } from '../../../model/parameter.ts';
import { sqlTokens } from './sql-tokens.ts';

/** A text parameter for each `:name` that neither the report nor its library has. */
export function newParameters(sql: string, own: readonly Parameter[], library: Library): Parameter[] {
  const added: Parameter[] = [];
  for (const { hue, text } of sqlTokens(sql)) {
    const name = text.slice(1);
    if (hue !== 'parameter' || findNamed([...own, ...library.parameters, ...added], name)) continue;
    added.push(parameterSchema.parse({ name, type: 'text' }));
  }
  return added;
}
