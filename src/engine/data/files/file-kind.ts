// biome-ignore-all lint/suspicious/noControlCharactersInRegex: file signatures are bytes
import { BandwrightError } from '../../../model/problem.ts';

export type FileKind = 'sqlite' | 'workbook' | 'text';

/** By how they begin, each with its cure. */
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\xd0\xcf\x11\xe0/, 'an old or password-protected Office file. Save it as .xlsx without a password, or as CSV'],
  [/^7\x7f\x06[\x82\x83]/, 'the log of a database. Open it together with the database that it belongs to'],
  [/^\x1f\x8b|^7z\xbc\xaf|^Rar!|^\xfd7zXZ|^\x28\xb5\x2f\xfd/, 'a compressed archive. Unpack it first'],
  [/^%PDF-/, 'a PDF. Choose the data that it was made from'],
  [/^\x89PNG|^\xff\xd8\xff|^GIF8[79]a/, 'a picture. Choose a data file'],
  [/^PAR1/, 'a Parquet file. Export it as CSV'],
  [/^....Standard (Jet|ACE)/s, 'an Access database. Export its tables as CSV'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html)/i, 'an XML or HTML file. Save its table as CSV'],
  [/^(PRAGMA foreign_keys|BEGIN TRANSACTION;|CREATE TABLE )/i, 'a SQL script. Run it in SQLite, and open the result'],
];

const DATABASE_ENDING = /\.(db3?|sqlite3?|s3db|sl3)$/i;
const WORKBOOK_ENDING = /\.xls[xm]$/i;
const SNIFFED_BYTES = 1024;

/** Goes by the content, whatever the ending. */
export function kindOf(fileName: string, bytes: Uint8Array): FileKind {
  if (bytes.length === 0) throw new BandwrightError(`"${fileName}" is empty. Choose a file that holds data.`);
  const opening = String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
  if (opening.startsWith('SQLite format 3\0')) return 'sqlite';
  if (opening.startsWith('PK\x03\x04')) return 'workbook';
  const other = OTHER_KINDS.find(([pattern]) => pattern.test(opening));
  if (other) throw new BandwrightError(`"${fileName}" is not a SQLite database but ${other[1]}.`);

  if (WORKBOOK_ENDING.test(fileName) && isBinary(bytes)) {
    throw new BandwrightError(`"${fileName}" is damaged: it is no workbook. Save it again from the spreadsheet.`);
  }
  if (isBinary(bytes)) {
    throw new BandwrightError(`"${fileName}" is not a SQLite database, or is encrypted. Choose a decrypted copy.`);
  }
  if (DATABASE_ENDING.test(fileName)) {
    throw new BandwrightError(`"${fileName}" is not a SQLite database but text. If it is a table, rename it to .csv.`);
  }
  return 'text';
}

/** Text has next to no control characters. UTF-16 has many such bytes, but tells itself by its first two. */
function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SNIFFED_BYTES);
  const [first, second, third, fourth] = sample;
  const marked = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  const alternates = (first === 0 && third === 0 && second !== 0) || (second === 0 && fourth === 0 && first !== 0);
  return (
    !marked && !alternates && sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > sample.length / 100
  );
}
