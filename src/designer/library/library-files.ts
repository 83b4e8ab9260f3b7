import type { FileWithHandle } from 'browser-fs-access';
import { createLibrary, type Library } from '../../model/library.ts';
import { checkLibrarySize, readLibrary, writeLibrary } from '../../model/library-file.ts';
import { dataStore } from '../state/data.ts';
import { documentStore, hasUnsavedEdits, loadLibrary, markSaved } from '../state/document.ts';
import { filesStore, type LibraryFile } from '../state/files.ts';
import { notify } from '../state/notices.ts';
import { viewStore } from '../state/view.ts';
import { writeLibraryFile } from './file-dialogs.ts';

export async function openLibrary(file: FileWithHandle): Promise<void> {
  checkLibrarySize(file.size, file.name);
  const library = readLibrary(new Uint8Array(await file.arrayBuffer()), file.name);
  replaceLibrary(library, { name: file.name, handle: file.handle });
}

export function newLibrary(): void {
  replaceLibrary(createLibrary({ reports: [] }), undefined);
}

export function saveLibrary(): Promise<void> {
  return saveTo(filesStore.getState().libraryFile ?? { name: suggestedName() });
}

export function saveLibraryAs(): Promise<void> {
  return saveTo({ name: filesStore.getState().libraryFile?.name ?? suggestedName() });
}

async function saveTo(target: LibraryFile): Promise<void> {
  const { library } = documentStore.getState();
  const libraryFile = await writeLibraryFile(writeLibrary(library), target);
  if (!libraryFile) return;
  markSaved(library);
  filesStore.setState({ libraryFile });
  notify(`Saved “${libraryFile.name}”.`);
}

function suggestedName(): string {
  const dataName = dataStore.getState().catalogs[0]?.database;
  return dataName ? `${dataName}-reports.json` : 'reports.json';
}

function replaceLibrary(library: Library, libraryFile: LibraryFile | undefined): void {
  const replace = (): void => {
    loadLibrary(library);
    filesStore.setState({ libraryFile, discard: undefined });
    viewStore.setState({ isPickingTable: false, sideTab: library.reports.length > 1 ? 'reports' : 'data' });
  };
  if (hasUnsavedEdits(documentStore.getState())) filesStore.setState({ discard: replace });
  else replace();
}
