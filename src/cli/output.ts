import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { BandwrightError } from '../model/problem.ts';
import { errorCode, onFile } from './file-error.ts';

export const STANDARD_OUTPUT = '-';

const SQLITE_MAGIC = Buffer.from('SQLite format 3\0');
const SQLITE_SIDE_FILE = /-(wal|shm|journal)$/;

/** Runs before the work, so that a slip costs neither data nor time. */
export async function checkOutput(path: string, inputs: readonly string[]): Promise<void> {
  if (path === STANDARD_OUTPUT) return;
  await onFile('write', path, () => {
    if (isDatabase(path.replace(SQLITE_SIDE_FILE, ''))) {
      throw new BandwrightError(`"${path}" is a data file, which is never overwritten. Give -o another name.`);
    }
    if (inputs.some((input) => isSameFile(input, path))) {
      throw new BandwrightError(`"${path}" is an input of this command. Give -o another name.`);
    }
    accessSync(statusOf(path) ? path : dirname(path), constants.W_OK);
  });
}

export function writeOutput(path: string, chunks: readonly Uint8Array[]): Promise<void> {
  return onFile('write', path, () => {
    if (path === STANDARD_OUTPUT) return writeStandardOutput(chunks);
    const earlier = statusOf(path);
    // Renaming would replace a device or a named pipe.
    if (earlier && !earlier.isFile()) return writeChunks(path, chunks);
    return replaceFile(earlier ? realpathSync(path) : path, chunks, earlier?.mode);
  });
}

async function writeStandardOutput(chunks: readonly Uint8Array[]): Promise<void> {
  try {
    await pipeline(chunks, process.stdout);
  } catch (thrown) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (errorCode(thrown) !== 'EPIPE') throw thrown;
  }
}

/** Synchronous, so that no signal handler can end the process while the draft is there. */
function replaceFile(path: string, chunks: readonly Uint8Array[], mode: number | undefined): void {
  const draft = join(dirname(path), `.bandwright-${randomUUID()}.tmp`);
  try {
    writeChunks(draft, chunks, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function writeChunks(path: string, chunks: readonly Uint8Array[], mode?: number): void {
  const file = openSync(path, 'w', mode);
  try {
    for (const chunk of chunks) writeFileSync(file, chunk);
  } finally {
    closeSync(file);
  }
}

function statusOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

function isSameFile(a: string, b: string): boolean {
  const [first, second] = [a, b].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino;
}

function isDatabase(path: string): boolean {
  if (!statusOf(path)?.isFile()) return false;
  const opening = Buffer.alloc(SQLITE_MAGIC.length);
  const file = openSync(path, 'r');
  try {
    readSync(file, opening);
  } finally {
    closeSync(file);
  }
  return opening.equals(SQLITE_MAGIC);
}
