import { attempt } from '../state/notices.ts';
import { openLibrary } from './library-files.ts';
import { openData } from './open-data.ts';

export function openDropped(files: readonly File[]): Promise<void> {
  return attempt(async () => {
    for (const file of files) await ((await looksLikeLibrary(file)) ? openLibrary(file) : openData(file));
  });
}

async function looksLikeLibrary(file: File): Promise<boolean> {
  const opening = await file.slice(0, 64).text();
  return !opening.startsWith('SQLite') && (/\.json$/i.test(file.name) || opening.trimStart().startsWith('{'));
}
