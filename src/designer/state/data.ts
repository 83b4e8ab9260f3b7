import { createStore } from 'zustand/vanilla';
import type { Catalog } from '../../engine/data/catalog.ts';

export interface DataState {
  /** What the open data file holds. */
  readonly catalog?: Catalog;
}

export const dataStore = createStore<DataState>(() => ({}));
