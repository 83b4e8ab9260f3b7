import { matchSorter, rankings } from 'match-sorter';
import type { Command } from './command.ts';

export interface PaletteEntry {
  readonly command: Command;
  /** The menu that holds it, or the table of a column. */
  readonly place: string;
  readonly isEnabled: boolean;
}

/** A database can have thousands of columns, and nobody reads that far. */
const MOST_FOUND = 50;

/** The best match comes first, and what cannot run now last. Words may come in any order, and letters may be left out. */
export function searchPalette(entries: readonly PaletteEntry[], search: string): PaletteEntry[] {
  const found = search.trim() === '' ? entries : matching(entries, search.trim()).slice(0, MOST_FOUND);
  return found.toSorted((a, b) => Number(b.isEnabled) - Number(a.isEnabled));
}

function matching(entries: readonly PaletteEntry[], search: string): PaletteEntry[] {
  const asWritten = matchSorter(entries, search, {
    keys: ['command.label'],
    baseSort: (a, b) => a.index - b.index,
  });
  const wordByWord = search
    .split(/\s+/)
    .reduce(
      (left, word) => matchSorter(left, word, { keys: ['command.label', 'place'], threshold: rankings.CONTAINS }),
      entries,
    );
  const isSure = (entry: PaletteEntry): boolean => wordByWord.includes(entry);
  return [...new Set([...asWritten.filter(isSure), ...wordByWord, ...asWritten])];
}
