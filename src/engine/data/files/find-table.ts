import { BandwrightError } from '../../../model/problem.ts';
import { quoted } from '../../values/text.ts';
import { cellText, type GridCell, type Grids } from './grid.ts';
import { readDate } from './written-date.ts';
import { readNumber } from './written-number.ts';

/** `number` counts from 1, as the user's spreadsheet does. */
interface Row {
  readonly number: number;
  readonly cells: readonly GridCell[];
  readonly filled: number;
}

const ROWS_JUDGED = 50;
const TOTAL_WORD = /^((grand|sub) ?)?(totals?|totale|totaal|sum|summe|gesamt|gesamtsumme|somme|suma):?$/i;

/** Finds the table among a sheet's rows: under any title, without empty rows and columns, above any total or note. */
export function findTable(
  name: string,
  place: string,
  sheet: readonly (readonly GridCell[])[],
  strictWidth: boolean,
): Grids {
  const rows = sheet
    .map((cells, index) => ({ number: index + 1, cells, filled: cells.filter((cell) => cell !== '').length }))
    .filter(({ filled }) => filled > 0);
  const width = Math.max(...rows.slice(0, ROWS_JUDGED).map(({ filled }) => filled));
  const start = Math.max(
    0,
    rows.findIndex((row, index) => !isTitle(row, rows[index + 1], width)),
  );
  const [first, ...below] = rows.slice(start);
  if (!first) return { grids: [], notes: [], warnings: [] };

  const notes = start > 0 ? [`${place}: the table begins in row ${first.number}.`] : [];
  const warnings: string[] = [];
  const headless = looksLikeData(first, below);
  if (headless)
    warnings.push(`${place} seems to have no headings, so its columns are numbered. Add a row of headings.`);
  const body = headless ? [first, ...below] : below.filter((row) => !repeats(row, first));
  if (holdsUnits(body)) warnings.push(`${place}: row ${body.shift()?.number} is taken for units, and left out.`);
  for (let last = body.at(-1); last && isFooter(last, body, width); last = body.at(-1)) {
    const begins = quoted(cellText(last.cells.find((cell) => cell !== '')));
    warnings.push(`${place}: row ${last.number}, which begins ${begins}, is left out as a total or a note.`);
    body.pop();
  }
  if (strictWidth) checkWidth(first, body, place);

  const columnCount = body.reduce((most, { cells }) => Math.max(most, cells.length), first.cells.length);
  const used = Array.from({ length: columnCount }, (_, column) => column).filter((column) =>
    [first, ...body].some(({ cells }) => (cells[column] ?? '') !== ''),
  );
  const headings = used.map((column) => (headless ? '' : cellText(first.cells[column])));
  const grid = { name, headings, rows: body.map(({ cells }) => used.map((column) => cells[column] ?? '')) };
  return { grids: [grid], notes, warnings };
}

export function isFigure(cell: GridCell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  return [readNumber(cell, '.'), readNumber(cell, ','), readDate(cell, 'dmy'), readDate(cell, 'mdy')].some(Boolean);
}

function isTitle({ number, cells, filled }: Row, next: Row | undefined, width: number): boolean {
  if (!next) return false;
  if (cellText(cells[0]).startsWith('# ')) return true;
  return filled < width && (filled <= width / 2 || next.number > number + 1 || cells.some(isFigure));
}

/** Headings are words where the rows below hold figures. Years pass for headings. */
function looksLikeData(first: Row, below: readonly Row[]): boolean {
  const judged = below.slice(0, ROWS_JUDGED);
  const aboveFigures = first.cells.filter(
    (cell, column) => cell !== '' && judged.some(({ cells }) => isFigure(cells[column])),
  );
  const aboveDates = (cell: GridCell): boolean => readDate(cellText(cell), 'dmy') !== undefined;
  const years = aboveFigures.every((cell) => /^(19|20)\d\d$/.test(cellText(cell)));
  // Months as headings, over amounts.
  const periods = aboveFigures.every(aboveDates) && !judged.some(({ cells }) => cells.some(aboveDates));
  return aboveFigures.length > 0 && aboveFigures.every(isFigure) && !years && !periods;
}

/** A row such as `, EUR, kg` under the headings: words just where the rows below hold figures, or in brackets. */
function holdsUnits([first, ...below]: readonly Row[]): boolean {
  const judged = below.slice(0, ROWS_JUDGED);
  if (!first || judged.length < 2 || first.cells.some(isFigure)) return false;
  const aboveFigures = (column: number): boolean => judged.every(({ cells }) => isFigure(cells[column]));
  const inBrackets = (cell: GridCell): boolean => /^[[(].*[\])]$/.test(cellText(cell));
  return (
    first.cells.length > 1 &&
    first.cells.every((cell, column) => cell === '' || inBrackets(cell) || aboveFigures(column))
  );
}

function repeats({ cells, filled }: Row, headings: Row): boolean {
  return (
    filled === headings.filled && filled > 1 && cells.every((cell, column) => cell === (headings.cells[column] ?? ''))
  );
}

function isFooter({ number, cells, filled }: Row, body: readonly Row[], width: number): boolean {
  const above = body.at(-2);
  const words = cells.filter((cell) => cell !== '' && !isFigure(cell));
  if (!above || width < 2 || words.length !== 1) return false;
  const standsApart = filled === 1 && (number > above.number + 1 || cells.length === 1);
  return standsApart || (filled > 1 && TOTAL_WORD.test(cellText(words[0])));
}

/** A row with too many cells has a stray separator, which has moved its values into the wrong columns. */
function checkWidth(headings: Row, body: readonly Row[], place: string): void {
  const count = headings.cells.length;
  const long = body.find(({ cells }) => cells.slice(count).some((cell) => cell !== ''));
  if (!long) return;
  throw new BandwrightError(
    `${place}, row ${long.number} has ${long.cells.length} cells, but there are ${count} headings. ` +
      'Put quotes round any value that holds the separator, or add the missing heading.',
  );
}
