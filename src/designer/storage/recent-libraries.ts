import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export interface RecentLibrary {
  /** One is kept for each file name. */
  readonly fileName: string;
  readonly name: string;
  readonly reportCount: number;
  readonly usedAt: number;
}

/** The texts are apart, so that listing the libraries does not load them. */
interface Shelves extends DBSchema {
  libraries: { key: string; value: RecentLibrary };
  texts: { key: string; value: string };
}

type Storage = IDBPDatabase<Shelves>;

const MOST_KEPT = 6;

/** The latest first. */
export async function recentLibraries(): Promise<RecentLibrary[]> {
  const libraries = (await withStorage((storage) => storage.getAll('libraries'))) ?? [];
  return libraries.toSorted((a, b) => b.usedAt - a.usedAt);
}

export function recentText(fileName: string): Promise<string | undefined> {
  return withStorage((storage) => storage.get('texts', fileName));
}

export async function rememberLibrary(library: RecentLibrary, text: string): Promise<void> {
  await withStorage((storage) => {
    const writing = storage.transaction(['libraries', 'texts'], 'readwrite');
    return Promise.all([
      writing.objectStore('libraries').put(library),
      writing.objectStore('texts').put(text, library.fileName),
      writing.done,
    ]);
  });
  for (const { fileName } of (await recentLibraries()).slice(MOST_KEPT)) await forgetLibrary(fileName);
}

export async function forgetLibrary(fileName: string): Promise<void> {
  await withStorage((storage) =>
    Promise.all([storage.delete('libraries', fileName), storage.delete('texts', fileName)]),
  );
}

/** A browser may refuse storage, or have none left. The designer then works without its memory. */
async function withStorage<Result>(task: (storage: Storage) => Promise<Result>): Promise<Result | undefined> {
  let storage: Storage | undefined;
  try {
    storage = await openDB<Shelves>('bandwright', 1, { upgrade: createShelves });
    return await task(storage);
  } catch {
    return undefined;
  } finally {
    storage?.close();
  }
}

function createShelves(storage: Storage): void {
  storage.createObjectStore('libraries', { keyPath: 'fileName' });
  storage.createObjectStore('texts');
}
