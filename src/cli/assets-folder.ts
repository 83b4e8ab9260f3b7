import { readFile, realpath, stat } from 'node:fs/promises';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { AssetReader } from '../engine/elements/picture-finder.ts';
import { BandwrightError } from '../model/problem.ts';
import { errorCode, onFile } from './file-error.ts';

const NO_SUCH_FILE = ['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

/** Reads the files under a folder. Names come from the data, so none may lead out of it. */
export async function openAssetsFolder(folder: string): Promise<AssetReader> {
  const root = await onFile('read', folder, () => realpath(folder));
  if (!(await stat(root)).isDirectory()) throw new BandwrightError(`"${folder}" is a file. Give --assets a folder.`);
  return (name) =>
    onFile('read', name, async () => {
      // Databases filled on Windows part folders with backslashes.
      const written = name.replaceAll('\\', '/');
      const path = resolve(root, written);
      // Before the disk is asked, so that a warning never tells what exists outside.
      if (!isWithin(root, path) && !isWithin(resolve(folder), path)) throw outside(folder);
      const target = await followLinks(path);
      if (target === undefined) return undefined;
      if (!isWithin(root, target)) throw outside(folder);
      // Reading a pipe or a device might never end.
      return (await stat(target)).isFile() ? readFile(target) : undefined;
    });
}

async function followLinks(path: string): Promise<string | undefined> {
  try {
    return await realpath(path);
  } catch (thrown) {
    if (NO_SUCH_FILE.includes(errorCode(thrown) ?? '')) return undefined;
    throw thrown;
  }
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function outside(folder: string): BandwrightError {
  return new BandwrightError(
    `The name leads out of the assets folder "${folder}". Move the file there, or give --assets a folder that holds it.`,
  );
}
