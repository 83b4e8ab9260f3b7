import type { FileWithHandle } from 'browser-fs-access';
import { createLibrary, type Library } from '../../model/library.ts';
import { checkLibrarySize, readLibrary, writeLibrary } from '../../model/library-file.ts';
import { BandwrightError } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { documentStore, loadLibrary, markSaved } from '../state/document.ts';
import { filesStore, type LibraryFile } from '../state/files.ts';
import { hasUnsavedWork, jsonDraftStore } from '../state/json-drafts.ts';
import { attempt, notify } from '../state/notices.ts';
import { viewStore } from '../state/view.ts';
import { recentText, rememberLibrary } from '../storage/recent-libraries.ts';
import { writeLibraryFile } from './file-dialogs.ts';

export async function readLibraryFile(file: File): Promise<Library> {
  checkLibrarySize(file.size, file.name);
  return readLibrary(new Uint8Array(await file.arrayBuffer()), file.name);
}

export async function openLibrary(file: FileWithHandle): Promise<void> {
  const library = await readLibraryFile(file);
  await leaveLibrary(async () => {
    showLibrary(library, { name: file.name, handle: file.handle });
    remember(library, file.name);
  });
}

export async function openRecent(fileName: string): Promise<void> {
  const text = await recentText(fileName);
  if (text === undefined)
    throw new BandwrightError(`This browser no longer keeps "${fileName}". Open its file instead.`);
  await openLibrary(new File([text], fileName));
}

export function newLibrary(): Promise<void> {
  return leaveLibrary(async () => showLibrary(createLibrary({ reports: [] }), undefined));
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
  remember(library, libraryFile.name);
  const omission = jsonDraftStore.getState().drafts.size > 0 ? ', without the JSON that has errors' : '';
  notify(`Saved “${libraryFile.name}”${omission}.`);
}

function suggestedName(): string {
  const dataName = dataStore.getState().catalogs[0]?.database;
  return dataName ? `${dataName}-reports.json` : 'reports.json';
}

function remember(library: Library, fileName: string): void {
  const recent = { fileName, name: library.name ?? fileName, reportCount: library.reports.length, usedAt: Date.now() };
  void rememberLibrary(recent, writeLibrary(library));
}

/** Goes on at once, or else when the user has said what becomes of unsaved work. */
export async function leaveLibrary(goOn: () => Promise<void>): Promise<void> {
  if (!hasUnsavedWork()) return goOn();
  const discard = (): void => {
    filesStore.setState({ discard: undefined });
    void attempt(goOn);
  };
  filesStore.setState({ discard });
}

export function showLibrary(library: Library, libraryFile: LibraryFile | undefined): void {
  jsonDraftStore.setState({ drafts: new Map() });
  loadLibrary(library);
  filesStore.setState({ libraryFile });
  const sideTab = library.reports.length > 1 ? 'reports' : 'data';
  viewStore.setState({ isPickingTable: false, showsStart: false, sideTab });
}
