import { BandwrightError } from '../../../model/problem.ts';

const MEGABYTE = 2 ** 20;
const MOST_DATABASE_MEGABYTES = 2048;
/** Rows that come as text are held several times over while they are read. */
const MOST_TEXT_MEGABYTES = 256;

/** Lets a caller refuse a file before reading it. */
export function checkDataSize(fileName: string, byteCount: number): void {
  if (byteCount < MOST_DATABASE_MEGABYTES * MEGABYTE) return;
  throw new BandwrightError(
    `"${fileName}" passes 2 GB, the limit for data. Copy the tables you need to a smaller file.`,
  );
}

export function checkTextSize(fileName: string, byteCount: number): void {
  if (byteCount <= MOST_TEXT_MEGABYTES * MEGABYTE) return;
  throw new BandwrightError(
    `"${fileName}" holds more than ${MOST_TEXT_MEGABYTES} MB, the limit for CSV, JSON and workbooks. Import it into SQLite.`,
  );
}
