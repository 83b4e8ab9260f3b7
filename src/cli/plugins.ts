import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { HostFunction } from '../engine/formula/formula.ts';
import { type HostFunctions, hostFunctionOf } from '../engine/host-functions.ts';
import { BandwrightError } from '../model/problem.ts';

/** Only the command line names a plugin; a library never does. */
export async function loadPlugins(paths: readonly string[]): Promise<HostFunction> {
  const functions: HostFunctions[] = [];
  for (const path of paths) functions.push(await loadPlugin(path));
  return hostFunctionOf(Object.assign({}, ...functions));
}

async function loadPlugin(path: string): Promise<HostFunctions> {
  const cure = 'A plugin is a JavaScript module: export default { module: { name: (text) => text } }.';
  const loaded: { default?: unknown } = await import(pathToFileURL(resolve(path)).href).catch((thrown: Error) => {
    throw new BandwrightError(`The plugin "${path}" could not be loaded: ${thrown.message}. ${cure}`);
  });
  if (typeof loaded.default === 'object' && loaded.default !== null) return loaded.default as HostFunctions;
  throw new BandwrightError(`The plugin "${path}" exports no functions. ${cure}`);
}
