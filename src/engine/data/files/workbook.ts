import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { BandwrightError } from '../../../model/problem.ts';
import { SECOND } from '../../values/date.ts';
import { checkTextSize } from './data-size.ts';
import { findTable } from './find-table.ts';
import { type GridCell, type Grids, Numeral } from './grid.ts';

const ERROR_CELL = /(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g;
/** A formula that no value follows, as in a workbook that a program wrote and no spreadsheet has opened. */
const BARE_FORMULA =
  /<(?:\w+:)?c\s(?![^<>]*\bt=["']str)[^<>]*>\s*<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/(?:\w+:)?f>)\s*(?:<(?:\w+:)?v\s*(?:\/>|><\/(?:\w+:)?v>)\s*)?<\/(?:\w+:)?c>/;

interface Workbook {
  readonly sheets: readonly { sheet: string; data: unknown[][] }[];
  readonly warnings: readonly string[];
}

/** One table for each sheet that holds any. */
export async function readWorkbook(fileName: string, bytes: Uint8Array): Promise<Grids> {
  const { sheets, warnings } = await readSheets(fileName, bytes);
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
    warnings: [...warnings, ...found.flatMap((table) => table.warnings)],
  };
}

async function readSheets(fileName: string, bytes: Uint8Array): Promise<Workbook> {
  try {
    checkParts(fileName, bytes);
    const { archive, warnings } = withFailedFormulas(fileName, bytes);
    const sheets = await readExcelFile(new Uint8Array(archive).buffer, { parseNumber: (text) => new Numeral(text) });
    return { sheets, warnings };
  } catch (thrown) {
    if (thrown instanceof BandwrightError) throw thrown;
    throw new BandwrightError(`"${fileName}" is a damaged or truncated workbook. Save it again from the spreadsheet.`);
  }
}

/** The reader takes a failed formula for an empty cell, which a total would pass over. So errors are retyped as text. */
function withFailedFormulas(fileName: string, bytes: Uint8Array): { archive: Uint8Array; warnings: string[] } {
  const parts = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/i.test(name) });
  let hasBareFormula = false;
  for (const [name, part] of Object.entries(parts)) {
    if (!name.includes('worksheets/')) continue;
    const xml = strFromU8(part);
    hasBareFormula ||= BARE_FORMULA.test(xml);
    parts[name] = strToU8(xml.replace(ERROR_CELL, '$1str'));
  }
  const warning = `"${fileName}" has formulas without a result, which are read as empty. Open it in a spreadsheet and save it.`;
  return { archive: zipSync(parts, { level: 0 }), warnings: hasBareFormula ? [warning] : [] };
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
