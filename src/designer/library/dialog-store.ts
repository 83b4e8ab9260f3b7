import { createStore } from 'zustand/vanilla';
import type { Library } from '../../model/library.ts';

interface DialogState {
  readonly isNaming: boolean;
  /** The library that reports are being chosen from. */
  readonly lender?: { readonly fileName: string; readonly library: Library };
}

export const libraryDialogStore = createStore<DialogState>(() => ({ isNaming: false }));
