import { isJsonObject, parseJson } from '../../../model/json-text.ts';
import { BandwrightError } from '../../../model/problem.ts';
import { findTable } from './find-table.ts';
import { type Grid, type GridCell, type Grids, Numeral } from './grid.ts';

/** A text, which is passed over, or a numeral that JSON.parse would round. */
const LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/g;
const DEEPEST_FLATTENED = 4;

/** A list of objects or of rows, one object to a line, or an object that holds such lists by name. */
export function readJsonRows(name: string, fileName: string, text: string): Grids {
  const root = parsed(
    text.replace(LONG_INTEGER, (token) => (token.startsWith('"') ? token : `"${token}"`)),
    fileName,
  );
  if (isJsonObject(root) && root.format === 'bandwright') {
    throw new BandwrightError(`"${fileName}" is a library of reports, not data. Open it as a library.`);
  }
  if (Array.isArray(root) && root.length > 0 && root.every(Array.isArray)) {
    return findTable(
      name,
      `"${fileName}"`,
      root.map((row) => row.map(cellOf)),
      false,
    );
  }
  const lists = Array.isArray(root) ? [[name, root] as const] : listsIn(root);
  const tables = lists.filter(([, rows]) => rows.length > 0 && rows.every(isJsonObject));
  if (tables.length === 0) {
    throw new BandwrightError(`"${fileName}" holds no rows. Write them as a list of objects: [{ "name": "Ada" }].`);
  }
  const grids = tables.map(([key, rows]) => gridOf(tables.length === 1 ? name : key, rows));
  return { grids, notes: [], warnings: [], usualDecimalMark: '.' };
}

function parsed(text: string, fileName: string): unknown {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
  const oneToALine =
    lines.every((line) => /^\s*\{.*\}\s*$/s.test(line)) && (lines.length > 1 || /\.(jsonl|ndjson)$/i.test(fileName));
  if (!oneToALine) return parseJson(text, fileName);
  // As a list, with each line where it was, so that a mistake is reported on its own line.
  return parseJson(`[${text.trimEnd().replace(/\}(?=[ \t]*[\r\n])/g, '},')}]`, fileName);
}

function listsIn(root: unknown): (readonly [string, unknown[]])[] {
  if (!isJsonObject(root)) return [];
  return Object.entries(root).flatMap(([key, value]) => (Array.isArray(value) ? [[key, value] as const] : []));
}

function gridOf(name: string, objects: readonly unknown[]): Grid {
  const flat = objects.map((object) => new Map(flattened(object, [])));
  const headings = new Set<string>();
  for (const cells of flat) for (const key of cells.keys()) headings.add(key);
  return { name, headings: [...headings], rows: flat.map((cells) => [...headings].map((key) => cells.get(key) ?? '')) };
}

/** `{ "address": { "city": … } }` gives the column `address_city`. */
function flattened(value: unknown, keys: readonly string[]): [string, GridCell][] {
  if (!isJsonObject(value) || keys.length >= DEEPEST_FLATTENED) return [[keys.join('_'), cellOf(value)]];
  return Object.entries(value).flatMap(([key, inner]) => flattened(inner, [...keys, key]));
}

function cellOf(value: unknown): GridCell {
  if (typeof value === 'number') return new Numeral(String(value));
  if (typeof value === 'string') return value.trim();
  if (typeof value === 'boolean') return value;
  return value === null ? '' : JSON.stringify(value);
}
