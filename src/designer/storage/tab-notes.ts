/** What a tab remembers through a reload or a crash: the id of its work, and whether it has just resumed that. */
type Note = 'work' | 'resuming';

export function readNote(note: Note): string | undefined {
  try {
    return sessionStorage.getItem(`bandwright-${note}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeNote(note: Note, text: string | undefined): void {
  try {
    if (text === undefined) sessionStorage.removeItem(`bandwright-${note}`);
    else sessionStorage.setItem(`bandwright-${note}`, text);
  } catch {
    // Without its notes a reloaded tab counts as a new one, whose start page offers the work.
  }
}
