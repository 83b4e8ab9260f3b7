import { decodeText } from '../../model/decode-text.ts';

type FileRole = 'database' | 'rows' | 'log' | 'logIndex' | 'library';

const OPENING_BYTES = 1024;
/** No library is larger. */
const SEARCHED_BYTES = 64 * 2 ** 20;
/** A library that lacks its format, or is no valid JSON, is still best explained as a library. */
const LIBRARY_MARK = /"format"\s*:\s*"bandwright"|"bands"\s*:\s*\{\s*"(title|pageHeader|record)"/;

/** The files by what each is for. Whatever is nothing else counts as rows, and the engine says what is wrong with it. */
export async function sortFiles(files: readonly File[]): Promise<Record<FileRole, File[]>> {
  const sorted: Record<FileRole, File[]> = { database: [], rows: [], log: [], logIndex: [], library: [] };
  for (const file of files) sorted[await roleOf(file).catch((): FileRole => 'rows')].push(file);
  return sorted;
}

export function isLogOf(log: File, database: File): boolean {
  return log.name === `${database.name}-wal`;
}

async function roleOf(file: File): Promise<FileRole> {
  const opening = await textOf(file, OPENING_BYTES);
  if (opening.startsWith('SQLite format 3')) return 'database';
  if (file.name.endsWith('-wal')) return 'log';
  if (file.name.endsWith('-shm')) return 'logIndex';
  const isObject = opening.trimStart().startsWith('{');
  return isObject && LIBRARY_MARK.test(await textOf(file, SEARCHED_BYTES)) ? 'library' : 'rows';
}

async function textOf(file: File, byteCount: number): Promise<string> {
  return decodeText(new Uint8Array(await file.slice(0, byteCount).arrayBuffer()));
}
