import { readFile, realpath, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Engine } from '../engine/engine.ts';
import type { Library } from '../model/library.ts';
import { checkLibrarySize, readLibrary } from '../model/library-file.ts';
import { onFile } from './file-error.ts';
import { printProblems } from './messages.ts';
import { nodeHost } from './node-host.ts';

export function openLibrary(path: string): Promise<Library> {
  return onFile('read', path, async () => {
    checkLibrarySize((await stat(path)).size, path);
    return readLibrary(await readFile(path), path);
  });
}

export async function openEngine(dataPath: string): Promise<Engine> {
  const bytes = await onFile('read', dataPath, () => readFile(dataPath));
  const engine = new Engine(nodeHost);
  await engine.openData(basename(dataPath), bytes);
  if (await hasWriteAheadLog(dataPath)) {
    const message =
      `Changes that are still in "${dataPath}-wal" are left out. ` +
      'Close the program that has the database open, or run "PRAGMA wal_checkpoint(TRUNCATE)" in it.';
    printProblems([{ severity: 'warning', message }]);
  }
  return engine;
}

async function hasWriteAheadLog(dataPath: string): Promise<boolean> {
  try {
    return (await stat(`${await realpath(dataPath)}-wal`)).size > 0;
  } catch {
    return false;
  }
}
