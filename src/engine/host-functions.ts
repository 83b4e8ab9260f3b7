import { lookUp } from '../model/names.ts';
import { BandwrightError } from '../model/problem.ts';
import type { HostFunction } from './formula/formula.ts';

/** What `DLLFUNC(module, name, text)` can call, by module and name. */
export type HostFunctions = Readonly<Record<string, Readonly<Record<string, (text: string) => string>>>>;

export function hostFunctionOf(functions: HostFunctions): HostFunction {
  return (module, name, text) => {
    const call = lookUp(lookUp(functions, module) ?? {}, name);
    if (typeof call !== 'function') return undefined;
    const result: unknown = call(text);
    if (typeof result === 'string') return result;
    throw new BandwrightError(`The function "${name}" of "${module}" gave no text. Make it return a string at once.`);
  };
}
