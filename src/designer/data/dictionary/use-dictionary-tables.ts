import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { ColumnSample } from '../../../engine/instant/column-samples.ts';
import type { SampledSource } from '../../../engine/instant/sample.ts';
import { dictionaryNameOf } from '../../../model/dictionary.ts';
import { findNamed } from '../../../model/names.ts';
import { dataStore } from '../../state/data.ts';
import { currentReport, documentStore } from '../../state/document.ts';
import { engine } from '../../worker/client.ts';
import { useOutline } from '../use-outline.ts';

export interface DictionaryTable {
  readonly name: string;
  readonly columns: readonly { readonly name: string }[];
  readonly source: SampledSource;
}

/** The report's SQL source, and the tables of all open databases. Tables of one name share their entries. */
export function useDictionaryTables(): DictionaryTable[] {
  const catalogs = useStore(dataStore, (state) => state.catalogs);
  const source = useStore(documentStore, (state) => currentReport(state)?.source);
  const [main] = useOutline().tables;
  const tables: DictionaryTable[] = catalogs.flatMap(({ database, tables }) =>
    tables.map(({ name, columns }) => ({ name, columns, source: { table: name, database } })),
  );
  if (source?.sql !== undefined && main) {
    const columns = main.columns.filter(({ derived }) => !derived);
    tables.unshift({ name: dictionaryNameOf(source), columns, source: { ...source, joins: [] } });
  }
  return tables.filter((table) => table.columns.length > 0 && findNamed(tables, table.name) === table);
}

/** There are none while the table cannot be read. The preview tells why. */
export function useSamples({ source }: DictionaryTable): readonly ColumnSample[] {
  const library = useStore(documentStore, (state) => state.library);
  const [samples, setSamples] = useState<readonly ColumnSample[]>([]);
  // Whoever shows the samples is keyed by the table, so the source stays the same.
  useEffect(() => {
    let wanted = true;
    engine
      .columnSamples(library, documentStore.getState().reportIndex, source)
      .catch(() => [])
      .then((found) => wanted && setSamples(found));
    return () => {
      wanted = false;
    };
  }, [library]);
  return samples;
}
