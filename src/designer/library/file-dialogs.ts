import { type FileWithHandle, fileOpen, fileOpenLegacy, fileSave, fileSaveLegacy } from 'browser-fs-access';
import type { LibraryFile } from '../state/files.ts';

// A remote-controlled browser has the native dialogs, but nobody to answer them. It gets a file input and a download.
const open = navigator.webdriver ? fileOpenLegacy : fileOpen;
const save = navigator.webdriver ? fileSaveLegacy : fileSave;

const LIBRARY_TYPE = { description: 'Bandwright library', extensions: ['.json'], id: 'library' };

/** Offers every file, because databases go by any ending or none. */
export async function chooseDataFiles(): Promise<File[]> {
  return (await unlessCancelled(fileOpenLegacy({ multiple: true }))) ?? [];
}

export function chooseLibraryFile(): Promise<FileWithHandle | undefined> {
  return unlessCancelled(open({ ...LIBRARY_TYPE, mimeTypes: ['application/json'] }));
}

/** Asks where to write unless `target` has a handle. Tells where the text went, if anywhere. */
export async function writeLibraryFile(text: string, target: LibraryFile): Promise<LibraryFile | undefined> {
  const blob = new Blob([text], { type: 'application/json' });
  const handle = await unlessCancelled(save(blob, { ...LIBRARY_TYPE, fileName: target.name }, target.handle));
  if (handle === undefined) return undefined;
  return handle ? { name: handle.name, handle } : { name: target.name };
}

async function unlessCancelled<Answer>(dialog: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await dialog;
  } catch (thrown) {
    if (thrown instanceof DOMException && thrown.name === 'AbortError') return undefined;
    throw thrown;
  }
}
