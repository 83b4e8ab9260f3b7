import { foldName, likelyName, sameName, suggestName } from '../../model/names.ts';
import { quoted } from '../values/text.ts';
import type { Names, SourceColumn } from './formula.ts';
import { FormulaError } from './formula-error.ts';
import { findFunction } from './functions/table.ts';
import { columnReference, quoteName } from './quote-name.ts';
import type { Vocabulary } from './scanner.ts';
import type { Name } from './syntax.ts';

export function vocabularyOf({ columns }: Names): Vocabulary {
  const columnNames = new Set(columns.map((column) => foldName(column.name)));
  const tableNames = new Set(columns.map((column) => foldName(column.table)));
  return {
    isColumn: (word) => columnNames.has(foldName(word)),
    isTable: (word) => tableNames.has(foldName(word)),
    isFunction: (word) => findFunction(word) !== undefined,
  };
}

export function findColumn(table: Name | undefined, name: Name, names: Names): SourceColumn {
  const candidates = table ? columnsOf(table, names) : names.columns;
  const matches = candidates.filter((column) => sameName(column.name, name.text));
  const [match] = matches;
  if (!match) {
    const where = table ? ` in ${quoted(table.text)}` : '';
    const cure = (table ? undefined : otherMeaning(name.text, names)) ?? suggestColumn(name.text, candidates);
    throw new FormulaError(`There is no column ${quoted(name.text)}${where}. ${cure}`, name.span);
  }
  if (matches.length > 1) {
    const choices = matches.map((column) => columnReference(column.table, column.name)).join(' or ');
    throw new FormulaError(`More than one table has a column ${quoted(name.text)}. Write ${choices}.`, name.span);
  }
  return match;
}

function columnsOf(table: Name, { columns }: Names): SourceColumn[] {
  const own = columns.filter((column) => sameName(column.table, table.text));
  if (own.length > 0) return own;
  const cure = suggestName(table.text, [...new Set(columns.map((column) => column.table))]);
  throw new FormulaError(`The report reads no table ${quoted(table.text)}. ${cure}`, table.span);
}

function suggestColumn(name: string, candidates: readonly SourceColumn[]): string {
  const known = [...new Set(candidates.map((column) => column.name))];
  const spaced = known.find((column) => foldName(column).startsWith(`${foldName(name)} `));
  if (spaced !== undefined && likelyName(name, known) === undefined) return `Did you mean ${quoteName(spaced)}?`;
  return suggestName(name, known);
}

function otherMeaning(name: string, { groups, columns }: Names): string | undefined {
  if (groups.some((group) => sameName(group, name))) return 'A group is not a value: use what it is grouped by.';
  const known = columns.map((column) => column.name);
  const definition = likelyName(name, known) === undefined ? findFunction(name) : undefined;
  return definition && `For the function, write ${definition.signature}.`;
}
