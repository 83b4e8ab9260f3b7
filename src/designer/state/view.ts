import { createStore } from 'zustand/vanilla';

export type ViewMode = 'design' | 'split' | 'preview' | 'json';
export type SideTab = 'data' | 'reports' | 'outline';

/** How the work is shown. None of it is saved or undone. */
export interface ViewState {
  readonly mode: ViewMode;
  readonly sideTab: SideTab;
  readonly isPickingTable: boolean;
  /** Set while the user has left open work for the start page. */
  readonly showsStart?: boolean;
}

export const viewStore = createStore<ViewState>(() => ({ mode: 'split', sideTab: 'data', isPickingTable: false }));
