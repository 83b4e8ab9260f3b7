import { createStore } from 'zustand/vanilla';
import type { Catalog } from '../../engine/data/catalog.ts';
import type { Reading } from '../../engine/data/files/reading.ts';

/** All that it takes to open a database again. It survives a structured clone. */
export interface DataSource {
  /** What reports call it. */
  readonly name: string;
  readonly file: File;
  /** The `-wal` file of a SQLite database. */
  readonly log?: File;
  /** The user's answers to what the file leaves open. */
  readonly reading?: Reading;
}

export interface DataState {
  /** What the open data files hold. The default database comes first. */
  readonly catalogs: readonly Catalog[];
  /** Where each catalog comes from, in the same order. */
  readonly sources: readonly DataSource[];
}

export const dataStore = createStore<DataState>(() => ({ catalogs: [], sources: [] }));
