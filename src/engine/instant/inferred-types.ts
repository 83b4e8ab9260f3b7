import { dictionaryKey } from '../../model/dictionary.ts';
import type { InferredTypes } from '../../model/edits/dictionary.ts';
import type { Engine } from '../engine.ts';

const ROWS_JUDGED = 200;

/** The types that a table's values show and its declarations do not, for the dictionary. A column without values gives no ground for one. */
export function inferredTypes(engine: Engine, tableName: string, database?: string): InferredTypes {
  const table = engine.table(tableName, database);
  const rows = engine.sample(table.name, ROWS_JUDGED, database);
  const filled = table.columns.filter(
    ({ inferred }, index) => inferred && rows.some((row) => (row[index] ?? '') !== ''),
  );
  return Object.fromEntries(filled.map(({ name, type }) => [dictionaryKey(table.name, name), type]));
}
