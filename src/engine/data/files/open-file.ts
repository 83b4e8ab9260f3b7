import type { SqlJsStatic } from 'sql.js';
import { DataFile } from '../data-file.ts';
import { Database } from '../database.ts';
import { databaseNameOf } from '../database-name.ts';
import { checkDataSize } from './data-size.ts';
import { kindOf } from './file-kind.ts';
import type { Reading } from './reading.ts';
import { sqliteImage } from './sqlite-file.ts';

export interface OpenOptions extends Reading {
  /** What reports call it; by default its file's name without the ending. */
  readonly name?: string;
  /** The `-wal` file of a SQLite database. Empty where there is known to be none. */
  readonly log?: Uint8Array;
}

/** Every kind of data file becomes a SQLite database. */
export async function openFile(
  sqlite: SqlJsStatic,
  fileName: string,
  bytes: Uint8Array,
  options: OpenOptions,
): Promise<DataFile> {
  const name = options.name ?? databaseNameOf(fileName);
  checkDataSize(fileName, bytes.length);
  const kind = kindOf(fileName, bytes);
  if (kind === 'sqlite') {
    const image = sqliteImage(fileName, bytes, options.log);
    return new DataFile(name, new Database(sqlite, fileName, image.bytes), { notes: [], warnings: image.warnings });
  }

  const { importTables } = await import('./import-tables.ts');
  const database = new Database(sqlite, fileName);
  try {
    const { notes, warnings } = await importTables({ fileName, name, kind, bytes }, options, database);
    return new DataFile(name, database, { notes, warnings });
  } catch (thrown) {
    database.close();
    throw thrown;
  }
}
