import { createStore } from 'zustand/vanilla';

export type ViewMode = 'design' | 'split' | 'preview';
export type SideTab = 'data' | 'reports';

/** How the work is shown. None of it is saved or undone. */
export interface ViewState {
  readonly mode: ViewMode;
  readonly sideTab: SideTab;
  readonly isPickingTable: boolean;
}

export const viewStore = createStore<ViewState>(() => ({ mode: 'split', sideTab: 'data', isPickingTable: false }));
