import { foldName, lookUp, sameName, suggestName } from './names.ts';
import { BandwrightError } from './problem.ts';
import type { Style } from './style.ts';

export type NamedStyles = Readonly<Record<string, Style>>;

/** A border is laid over key by key, so that a rule can change its colour alone. */
export function layStyleOver(under: Style, over: Style): Style {
  const border = under.border && over.border && { border: { ...under.border, ...over.border } };
  return { ...under, ...over, ...border };
}

/** The style with the keys of the named styles that it builds on written out. */
export function unfoldStyle(style: Style | undefined, named: NamedStyles): Style {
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

/** For editing, which goes on whatever is wrong: a missing style adds nothing, and a circle is gone round once. */
export function unfoldKnownStyle(style: Style | undefined, named: NamedStyles): Style {
  const { base: name, ...own } = style ?? {};
  if (name === undefined) return own;
  const others = Object.entries(named).filter(([other]) => !sameName(other, name));
  return layStyleOver(unfoldKnownStyle(lookUp(named, name), Object.fromEntries(others)), own);
}
