import { type DictionaryEntry, derivedColumnsOf, entryFor } from '../../model/dictionary.ts';
import { createLibrary, type Library } from '../../model/library.ts';
import { findNamed, sameName } from '../../model/names.ts';
import type { Path } from '../../model/paths.ts';
import { createReport, type Report, type WrittenReport } from '../../model/report.ts';
import { VALUE_TYPES, type ValueType } from '../../model/value-type.ts';
import type { CatalogTable } from '../data/catalog.ts';
import { quoteIdentifier } from '../data/database.ts';
import type { Engine } from '../engine.ts';
import type { Examination } from '../examine.ts';
import { quoteName } from '../formula/quote-name.ts';
import type { RunOptions } from '../run-options.ts';
import { cellReader } from '../values/cell.ts';
import type { Value } from '../values/value.ts';

/** Some of the values of a column or of a calculation. */
export interface Sample {
  readonly name: string;
  readonly type: ValueType;
  readonly cells: readonly Value[];
  /** How many rows each cell stands for. */
  readonly scale: number;
  /** It tells rows apart, or leads to the rows of another table. */
  readonly isKey?: boolean;
  /** It is a total already, or the same in every record. */
  readonly isFinal?: boolean;
  readonly entry?: DictionaryEntry;
}

/** Where a table is, and the library whose dictionary describes it. */
export interface Origin {
  readonly database?: string;
  readonly library?: Library;
}

export type SampledSource = WrittenReport['source'];

/** Works out an expression over a report's records. */
export type Ask = (expression: string, path?: Path) => Promise<Examination>;

const SAMPLED_CELLS = 100_000;
const SAMPLED_ROWS_WITH_BLOBS = 200;
const CALCULATED_ROWS = 500;
/** Views are not counted, so a long one gets room for totals this much larger than the sample's. */
const UNCOUNTED_SCALE = 100;
const LONGEST_TEXT = 200;

const IN_SUMMARY: Path = ['bands', 'summary', 0, 'elements', 0, 'value'];
/** A place that takes no totals. */
const IN_SORT: Path = ['sort', 0, 'by'];

/** Of its stored columns and then its derived ones, as the dictionary has them read. */
export async function sampleTable(engine: Engine, tableName: string, origin: Origin): Promise<Sample[]> {
  const { database, library = createLibrary({ reports: [] }) } = origin;
  const table = engine.table(tableName, database);
  const hasBlobs = table.columns.some(({ type }) => type === 'blob');
  const limit = hasBlobs ? SAMPLED_ROWS_WITH_BLOBS : Math.ceil(SAMPLED_CELLS / table.columns.length);
  const rows = engine.sample(table.name, limit, database);
  const uncut = table.rowCount === undefined ? UNCOUNTED_SCALE : table.rowCount / limit;
  const scale = rows.length < limit ? 1 : uncut;

  const report = createReport({ name: 'Sample', source: firstRowsOf(table.name, database) });
  const calculated = async (name: string, entry: DictionaryEntry): Promise<Sample> => {
    const sample = await sampleValue(asking(engine, library, report), name, quoteName(name));
    return { ...sample, entry, scale: Math.max(1, rows.length * scale) };
  };
  const stored = table.columns.map(({ name, type }, index) => {
    const entry = entryFor(library.dictionary, table.name, name);
    if (entry && (entry.stored || (entry.type ?? type) !== type)) return calculated(name, entry);
    return { name, type, entry, scale, isKey: isKey(table, name), cells: rows.map((row) => row[index] ?? null) };
  });
  const derived = derivedColumnsOf(library.dictionary, table.name)
    .filter(({ name }) => !findNamed(table.columns, name))
    .map(({ name, entry }) => calculated(name, entry));
  return Promise.all([...stored, ...derived]);
}

/** A source that is quick to read however long the table is. Its alias gives it the table's dictionary entries. */
export function firstRowsOf(table: string, database: string | undefined): SampledSource {
  return { sql: `SELECT * FROM ${quoteIdentifier(table)} LIMIT ${CALCULATED_ROWS}`, alias: table, database };
}

export function asking(engine: Engine, library: Library, report: Report, options?: RunOptions): Ask {
  return (expression, path = IN_SUMMARY) => engine.examine(library, report, path, expression, options);
}

/** The extremes of an expression, which decide its mask and its width. One that has an error is taken for text. */
export async function sampleValue(ask: Ask, name: string, value: string): Promise<Sample> {
  const first = await ask(value);
  const type = VALUE_TYPES.find((candidate) => candidate === first.type) ?? 'text';
  const isFinal = value.startsWith(':') || (await ask(value, IN_SORT)).type === undefined;
  const extremes = isFinal ? [] : await Promise.all(extremesOf(value, type).map((expression) => ask(expression)));
  const read = cellReader(type);
  const cells = [first, ...extremes].flatMap(({ value, problem }) => (value && !problem ? [read(value)] : []));
  const count = isFinal ? 1 : Number((await ask('COUNT()')).value);
  return { name, type, cells, isFinal, scale: Math.max(1, count / Math.max(1, cells.length) || 1) };
}

function extremesOf(value: string, type: ValueType): string[] {
  const ends = [`MIN(${value})`, `MAX(${value})`];
  if (type === 'number') return [...ends, `MAX(ABSOLUTE(${value} - INTEGER(${value})))`];
  return type === 'text' ? [...ends, `FILL("n", MINIMUM(MAX(LENGTH(${value})), ${LONGEST_TEXT}))`] : ends;
}

export function isKey(table: CatalogTable, column: string): boolean {
  const refers = table.foreignKeys.some(({ pairs }) => pairs.some(([own]) => sameName(own, column)));
  return refers || findNamed(table.columns, column)?.primaryKey === true;
}
