import { foldName } from '../../../model/names.ts';
import type { Report } from '../../../model/report.ts';
import { findFunction } from '../functions/table.ts';
import { quoteName } from '../quote-name.ts';
import { mentionsIn, rewrite } from './mentions.ts';
import { reportPassages } from './passages.ts';

/** By folded column name: the table to write before it, or nothing where it may stay bare. */
export type Owners = ReadonlyMap<string, string | undefined>;

/** Writes the table before bare column names, all through the report. Join keys see only their own tables. */
export function qualifyNames(report: Report, owners: Owners): void {
  const fields = new Set(report.fields.map(({ name }) => foldName(name)));
  const parameters = new Set(report.parameters.map(({ name }) => foldName(name)));
  const tables = new Set(
    [report.source, ...report.source.joins].map(({ alias, table = '' }) => foldName(alias ?? table)),
  );
  const vocabulary = {
    isColumn: (word: string) => owners.has(foldName(word)) || fields.has(foldName(word)),
    isParameter: (word: string) => parameters.has(foldName(word)),
    isTable: (word: string) => tables.has(foldName(word)),
    isFunction: (word: string) => findFunction(word) !== undefined,
  };
  for (const passage of reportPassages(report).filter(({ path }) => path[0] !== 'source')) {
    rewrite(passage, mentionsIn(passage, vocabulary), ({ kind, name, table, span }) => {
      const owner = kind === 'value' && table === undefined ? owners.get(foldName(name)) : undefined;
      return owner && `${quoteName(owner)}.${passage.text.slice(span.start, span.end)}`;
    });
  }
}
