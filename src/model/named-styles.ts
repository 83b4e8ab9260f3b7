import { foldName, lookUp, suggestName } from './names.ts';
import { BandwrightError } from './problem.ts';
import type { Style } from './style.ts';

/** A border is laid over key by key, so that a rule can change its colour alone. */
export function layStyleOver(under: Style, over: Style): Style {
  const border = under.border && over.border && { border: { ...under.border, ...over.border } };
  return { ...under, ...over, ...border };
}

/** The style with the keys of the named styles that it builds on written out. */
export function unfoldStyle(style: Style | undefined, named: Readonly<Record<string, Style>>): Style {
  const visited: string[] = [];
  let unfolded: Style = style ?? {};
  while (unfolded.base !== undefined) {
    const { base: name, ...own } = unfolded;
    const base = lookUp(named, name);
    if (!base) throw new BandwrightError(`There is no style "${name}". ${suggestName(name, Object.keys(named))}`);
    if (visited.includes(foldName(name))) {
      throw new BandwrightError(`The style "${name}" builds on itself. Remove a "base" in that circle.`);
    }
    visited.push(foldName(name));
    unfolded = layStyleOver(base, own);
  }
  return unfolded;
}
