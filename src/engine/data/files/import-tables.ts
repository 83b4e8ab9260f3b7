import { freeName } from '../../../model/names.ts';
import { BandwrightError } from '../../../model/problem.ts';
import { type Database, quoteIdentifier } from '../database.ts';
import { readCsv } from './csv.ts';
import { checkTextSize } from './data-size.ts';
import { decodeData } from './decode-data.ts';
import type { FileKind } from './file-kind.ts';
import type { Grid, Grids } from './grid.ts';
import { readJsonRows } from './json-rows.ts';
import type { Reading } from './reading.ts';
import { type TypedColumn, typeColumns } from './type-columns.ts';
import { readWorkbook } from './workbook.ts';

export interface ImportedFile {
  readonly fileName: string;
  /** What a file of one table calls it. */
  readonly name: string;
  readonly kind: FileKind;
  readonly bytes: Uint8Array;
}

/** SQLite's own limit. */
const MOST_COLUMNS = 2000;

/** Puts the tables of a CSV, workbook or JSON file into an empty database. */
export async function importTables(
  file: ImportedFile,
  reading: Reading,
  into: Database,
): Promise<Omit<Grids, 'grids'>> {
  const { fileName } = file;
  checkTextSize(fileName, file.bytes.length);
  const read = file.kind === 'workbook' ? await readWorkbook(fileName, file.bytes) : readText(file, reading);
  if (read.grids.length === 0) throw new BandwrightError(`"${fileName}" is empty. Choose a file that holds data.`);
  const wide = read.grids.find(({ headings }) => headings.length > MOST_COLUMNS);
  if (wide) throw new BandwrightError(`"${fileName}" has more than ${MOST_COLUMNS} columns, the limit. Remove some.`);

  const columns = typeColumns(read, fileName, reading);
  const taken: string[] = [];
  for (const [index, grid] of read.grids.entries()) {
    // SQLite keeps names that begin so for itself.
    const name = freeName(grid.name.replace(/^sqlite_/i, 'sqlite '), taken);
    taken.push(name);
    store({ ...grid, name }, columns[index] ?? [], into);
  }
  return read;
}

function readText({ fileName, name, bytes }: ImportedFile, reading: Reading): Grids {
  const { text, encoding } = decodeData(fileName, bytes, reading.encoding);
  const isJson = /^\s*(\{|\[\s*[[{\]])/.test(text) || /\.(jsonl?|ndjson)$/i.test(fileName);
  const read = isJson ? readJsonRows(name, fileName, text) : readCsv(name, fileName, text);
  return { ...read, notes: [`The text is ${encoding}.`, ...read.notes] };
}

function store({ name, headings, rows }: Grid, columns: readonly TypedColumn[], database: Database): void {
  const names: string[] = [];
  for (const heading of headings) {
    const tidy = heading
      .normalize()
      .replace(/[\u200b\ufeff]/g, '')
      .replace(/[\s\0]+/g, ' ')
      .trim();
    names.push(freeName(tidy || `Column${names.length + 1}`, names, '_'));
  }
  const declarations = columns.map(
    ({ declaredType }, index) => `${quoteIdentifier(names[index] ?? '')} ${declaredType}`,
  );
  database.withScratch(() => {
    database.all(`CREATE TABLE ${quoteIdentifier(name)} (${declarations.join(', ')})`);
    database.runForEach(
      `INSERT INTO ${quoteIdentifier(name)} VALUES (${columns.map(() => '?').join(', ')})`,
      rows,
      (row) => columns.map((column, index) => column.read(row[index] ?? '')),
    );
  });
}
