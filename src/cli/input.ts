import { existsSync } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { databaseNameOf } from '../engine/data/data-set.ts';
import { Engine } from '../engine/engine.ts';
import { readMemoFile, withMemos } from '../engine/formula/memo-file.ts';
import type { Library } from '../model/library.ts';
import { checkLibrarySize, readLibrary } from '../model/library-file.ts';
import { findNamed } from '../model/names.ts';
import { UsageError } from './exit-status.ts';
import { onFile } from './file-error.ts';
import { printProblems } from './messages.ts';
import { nodeHost } from './node-host.ts';

export function openLibrary(path: string): Promise<Library> {
  return onFile('read', path, async () => {
    checkLibrarySize((await stat(path)).size, path);
    return readLibrary(await readFile(path), path);
  });
}

export async function withMemoFile(library: Library, path: string): Promise<Library> {
  const bytes = await onFile('read', path, async () => {
    checkLibrarySize((await stat(path)).size, path);
    return readFile(path);
  });
  return { ...library, memos: withMemos(library.memos, readMemoFile(bytes, path, Object.keys(library.assets))) };
}

/** `[NAME=]FILE`. A file that has an equals sign in its own name is taken as it is. */
export function dataArgument(written: string): { name: string; path: string } {
  const [, name, path] = /^([^=/\\]+)=(.+)$/s.exec(written) ?? [];
  if (name !== undefined && path !== undefined && !existsSync(written)) return { name, path };
  return { name: databaseNameOf(written), path: written };
}

export async function openEngine(...dataArguments: readonly string[]): Promise<Engine> {
  const files = dataArguments.map(dataArgument);
  const twin = files.find((file) => findNamed(files, file.name) !== file);
  if (twin) throw new UsageError(`Two databases are called "${twin.name}". Name one: --db NAME=${twin.path}`);
  const engine = new Engine(nodeHost);
  for (const { name, path } of files) await addData(engine, name, path);
  return engine;
}

async function addData(engine: Engine, name: string, dataPath: string): Promise<void> {
  await engine.addData(basename(dataPath), await onFile('read', dataPath, () => readFile(dataPath)), name);
  if (await hasWriteAheadLog(dataPath)) {
    const message =
      `Changes that are still in "${dataPath}-wal" are left out. ` +
      'Close the program that has the database open, or run "PRAGMA wal_checkpoint(TRUNCATE)" in it.';
    printProblems([{ severity: 'warning', message }]);
  }
}

async function hasWriteAheadLog(dataPath: string): Promise<boolean> {
  try {
    return (await stat(`${await realpath(dataPath)}-wal`)).size > 0;
  } catch {
    return false;
  }
}
