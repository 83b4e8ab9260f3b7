import { foldName, likelyName } from '../../../model/names.ts';

/** A shorter name, such as "Id", is part of too many others. */
const SHORTEST_PART = 3;

/** What a name has probably become: written in another manner, misspelt, lengthened or shortened. */
export function likelyMatch(gone: string, candidates: readonly string[]): string | undefined {
  const byLetters = new Map(candidates.map((name) => [lettersOf(name), name]));
  const letters = lettersOf(gone);
  const near = likelyName(letters, byLetters.keys());
  if (near !== undefined) return byLetters.get(near);
  const related = [...byLetters.keys()].filter((other) => isPartOf(letters, other) || isPartOf(other, letters));
  const [closest] = related.sort((a, b) => Math.abs(a.length - letters.length) - Math.abs(b.length - letters.length));
  return closest === undefined ? undefined : byLetters.get(closest);
}

function lettersOf(name: string): string {
  return foldName(name).replace(/[\s_-]/g, '');
}

function isPartOf(part: string, whole: string): boolean {
  return part.length >= SHORTEST_PART && whole.includes(part);
}
