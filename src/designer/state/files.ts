import { createStore } from 'zustand/vanilla';

export interface LibraryFile {
  readonly name: string;
  /** Where the browser can write to the same file again. */
  readonly handle?: FileSystemFileHandle;
}

export interface FilesState {
  readonly libraryFile?: LibraryFile;
  /** The name of the data file that is being read. */
  readonly opening?: string;
  /** Set while the user is asked what to do with unsaved work. Call it to go on without that work. */
  readonly discard?: () => void;
}

export const filesStore = createStore<FilesState>(() => ({}));
