import { useCallback } from 'react';
import { useStore } from 'zustand';
import { dictionaryKey } from '../../model/dictionary.ts';
import { sameName } from '../../model/names.ts';
import { dataStore } from '../state/data.ts';
import { engine } from '../worker/client.ts';
import { useAnswer } from './use-answer.ts';

const MOST_VALUES = 500;

/** The different values of the column with this "Table.Column" key, in whichever open database has it. */
export function useColumnValues(key: string | undefined): readonly string[] {
  const catalogs = useStore(dataStore, (state) => state.catalogs);
  const ask = useCallback(async () => {
    for (const { database, tables } of key === undefined ? [] : catalogs) {
      for (const table of tables) {
        const column = table.columns.find(({ name }) => sameName(dictionaryKey(table.name, name), key ?? ''));
        if (column) return engine.distinct(table.name, column.name, MOST_VALUES, database);
      }
    }
    return [];
  }, [catalogs, key]);
  return useAnswer(ask).result ?? [];
}
