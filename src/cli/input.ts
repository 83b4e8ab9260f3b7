import { existsSync } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { checkDataSize } from '../engine/data/files/data-size.ts';
import type { Reading } from '../engine/data/files/reading.ts';
import { Engine } from '../engine/engine.ts';
import { readMemoFile, withMemos } from '../engine/formula/memo-file.ts';
import { nodeHost } from '../host/node-host.ts';
import type { Library } from '../model/library.ts';
import { checkLibrarySize, readLibrary } from '../model/library-file.ts';
import { findNamed, suggestName } from '../model/names.ts';
import { BandwrightError } from '../model/problem.ts';
import type { Report } from '../model/report.ts';
import { dataArgument } from './data-argument.ts';
import { UsageError } from './exit-status.ts';
import { onFile } from './file-error.ts';

const READ_ATTEMPTS = 5;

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

export async function openEngine(
  dataArguments: readonly string[],
  { dateOrder, decimalMark, encoding }: Reading,
): Promise<Engine> {
  const files = dataArguments.map(dataArgument);
  const twin = files.find((file) => findNamed(files, file.name) !== file);
  if (twin) throw new UsageError(`Two databases are called "${twin.name}". Name one: --db NAME=${twin.path}`);
  const engine = new Engine(nodeHost);
  for (const { name, path } of files) {
    const { bytes, log } = await onFile('read', path, () => readData(path));
    await engine.addData(basename(path), bytes, { name, log, dateOrder, decimalMark, encoding });
  }
  return engine;
}

/** A database and its log as they were at one moment, though another program is writing them. */
async function readData(path: string): Promise<{ bytes: Uint8Array; log: Uint8Array }> {
  checkDataSize(path, (await stat(path)).size);
  const logPath = `${await realpath(path)}-wal`;
  const readLog = async (): Promise<Buffer> => (existsSync(logPath) ? readFile(logPath) : Buffer.alloc(0));
  for (let attempt = 0; attempt < READ_ATTEMPTS; attempt++) {
    const before = await stat(path);
    const bytes = await readFile(path);
    const log = await readLog();
    // A checkpoint between the two reads would have moved pages from the log into a file already read.
    if (!before.isFile() || (await stat(path)).mtimeMs === before.mtimeMs) return { bytes, log };
  }
  throw new BandwrightError(`"${path}" kept changing while it was read. Run again when it is quiet, or on a copy.`);
}

export function chooseReport({ reports }: Library, libraryPath: string, name: string | undefined): Report {
  const [first] = reports;
  if (!first) throw new BandwrightError(`"${libraryPath}" holds no report. Make one with "bandwright new".`);
  const names = reports.map((report) => report.name);
  if (name === undefined) {
    if (reports.length === 1) return first;
    const listed = names.map((each) => `"${each}"`).join(', ');
    throw new UsageError(`"${libraryPath}" holds several reports. Name one after the library: ${listed}.`);
  }
  const report = findNamed(reports, name);
  if (!report) throw new BandwrightError(`"${libraryPath}" has no report "${name}". ${suggestName(name, names)}`);
  return report;
}
