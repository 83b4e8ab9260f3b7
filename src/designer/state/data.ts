import { createStore } from 'zustand/vanilla';
import type { Catalog } from '../../engine/data/catalog.ts';

export interface DataState {
  /** What the open data files hold. The default database comes first. */
  readonly catalogs: readonly Catalog[];
}

export const dataStore = createStore<DataState>(() => ({ catalogs: [] }));
