import { createStore } from 'zustand/vanilla';
import type { Catalog } from '../../engine/data/catalog.ts';

export interface DataState {
  /** What the open data file holds. */
  readonly catalog?: Catalog;
  /** Kept on this side, so that the data outlives a worker. */
  readonly file?: File;
}

export const dataStore = createStore<DataState>(() => ({}));
