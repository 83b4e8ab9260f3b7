import type { KnownTables } from '../../../engine/formula/references/definition.ts';
import { dataStore } from '../../state/data.ts';

/** The tables of every open database, for renaming and for finding dependants. */
export function knownTables(): KnownTables {
  return dataStore.getState().catalogs.flatMap(({ tables }) => tables);
}
