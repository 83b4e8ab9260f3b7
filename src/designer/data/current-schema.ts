import { useMemo } from 'react';
import { useStore } from 'zustand';
import type { Catalog } from '../../engine/data/catalog.ts';
import type { Outline } from '../../engine/source-outline.ts';
import type { Source } from '../../model/report.ts';
import { dataStore } from '../state/data.ts';
import type { Schema } from './edits/schema.ts';
import { outlineStore, useOutline } from './use-outline.ts';

export function useSchema(source: Source | undefined): Schema {
  const catalogs = useStore(dataStore, (state) => state.catalogs);
  const outline = useOutline();
  return useMemo(() => schemaOf(source, catalogs, outline), [source, catalogs, outline]);
}

export function currentSchema(source: Source): Schema {
  return schemaOf(source, dataStore.getState().catalogs, outlineStore.getState());
}

export function schemaOf(
  source: Source | undefined,
  catalogs: readonly Catalog[],
  { tables: [main] }: Outline,
): Schema {
  if (source?.sql === undefined || !main) return { catalogs };
  const columns = main.columns
    .filter(({ derived }) => !derived)
    .map(({ name, type }) => ({ name, type: type === 'unknown' ? 'text' : type, primaryKey: false }));
  return { catalogs, query: { name: main.name, kind: 'view', columns, foreignKeys: [] } };
}
