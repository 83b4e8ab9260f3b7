import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import type { InitSqlJsStatic, SqlJsStatic } from 'sql.js';
import type { Host } from '../engine/host.ts';
import { APP_FOLDER } from './app-folder.ts';

const deflateOffThread = promisify(deflate);

/** Room for a whole page, as zlib needs the busy main thread again for each further chunk. */
const CHUNK_SIZE = 64 * 1024;

export const nodeHost: Host = {
  loadSqlite(): Promise<SqlJsStatic> {
    // An import would first scan the whole CommonJS file for its exports.
    const initSqlJs: InitSqlJsStatic = createRequire(import.meta.url)('sql.js');
    return initSqlJs();
  },
  readFontFile: (name) => readFile(join(APP_FOLDER, 'fonts', name)),
  deflate: (bytes) => deflateOffThread(bytes, { chunkSize: CHUNK_SIZE }),
  pause: () => setImmediate(),
  now: () => new Date(),
  system: process.platform === 'win32' ? 'WIN32' : 'UNIX',
};
