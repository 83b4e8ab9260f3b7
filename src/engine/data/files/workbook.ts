import { unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { BandwrightError } from '../../../model/problem.ts';
import { SECOND } from '../../values/date.ts';
import { checkTextSize } from './data-size.ts';
import { findTable } from './find-table.ts';
import { type GridCell, type Grids, Numeral } from './grid.ts';

/** One table for each sheet that holds any. */
export async function readWorkbook(fileName: string, bytes: Uint8Array): Promise<Grids> {
  const sheets = await readSheets(fileName, bytes);
  const found = sheets.map(({ sheet, data }) =>
    findTable(
      sheet,
      `"${fileName}", sheet "${sheet}"`,
      data.map((row) => row.map(cellOf)),
      false,
    ),
  );
  return {
    grids: found.flatMap(({ grids }) => grids),
    notes: found.flatMap(({ notes }) => notes),
    warnings: found.flatMap(({ warnings }) => warnings),
  };
}

async function readSheets(fileName: string, bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    checkParts(fileName, bytes);
    return await readExcelFile(new Uint8Array(bytes).buffer, { parseNumber: (text) => new Numeral(text) });
  } catch (thrown) {
    if (thrown instanceof BandwrightError) throw thrown;
    throw new BandwrightError(`"${fileName}" is a damaged or truncated workbook. Save it again from the spreadsheet.`);
  }
}

/** Reads only the archive's list, so that a small file which unpacks to gigabytes is refused at once. */
function checkParts(fileName: string, bytes: Uint8Array): void {
  const names: string[] = [];
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      unpacked += originalSize;
      return false;
    },
  });
  if (!names.includes('xl/workbook.xml')) {
    throw new BandwrightError(`"${fileName}" is a ZIP archive but no .xlsx workbook. Unpack it, or save it as .xlsx.`);
  }
  checkTextSize(fileName, unpacked);
}

function cellOf(value: unknown): GridCell {
  if (value instanceof Numeral || typeof value === 'boolean') return value;
  if (!(value instanceof Date)) return String(value ?? '').trim();
  // A date is stored as a fraction of a day, which misses the whole second by a little.
  const [day, time] = new Date(Math.round(value.getTime() / SECOND) * SECOND).toISOString().split(/[T.]/);
  if (day === '1899-12-30') return time ?? '';
  return time === '00:00:00' ? (day ?? '') : `${day} ${time}`;
}
