import type { Frame } from '../../../model/edits/elements.ts';
import { holdsTotals } from '../../../model/edits/elements-from-columns.ts';
import { type Placed, placedIn, type Row, type Sheet } from './sheet.ts';

/** A report has no tables: a column is known by how its elements line up with one of the record. */
export interface ListColumn {
  /** The record's element, its headings and its totals. */
  readonly cells: readonly Placed[];
  /** Everything else in the lines of the list. */
  readonly neighbours: readonly Placed[];
}

/** Edges this close, in points, are meant to line up. */
export const SAME_EDGE = 1;

export function rightOf({ x, width }: Frame): number {
  return x + width;
}

export function listColumnOf(sheet: Sheet, held: Placed): ListColumn | undefined {
  const lines = sheet.rows.filter(({ path }) => path[1] !== 'title').map(placedIn);
  const records = lines.flat().filter((placed) => isRecord(placed.row) && isCell(placed));
  const own = records.find(({ element }) => element === held.element);
  const anchor = own ?? records.find((record) => belongsTo(record, held));
  if (!anchor || held.path[1] === 'title') return undefined;

  const columns = records.filter(({ row }) => row === anchor.row);
  const isOfList = (placed: Placed): boolean => columns.some((column) => belongsTo(column, placed));
  const list = lines.filter((line) => line.some(isOfList)).flat();
  const cells = list.filter((placed) => belongsTo(anchor, placed));
  if (cells.every(({ row }) => isRecord(row))) return undefined;
  return { cells, neighbours: list.filter((placed) => !cells.includes(placed)) };
}

function isRecord({ path }: Row): boolean {
  return path[1] === 'record';
}

function isCell({ element }: Placed): boolean {
  return element.type !== 'rectangle' && element.type !== 'line';
}

/** A total needs more digits than its column, and may start further left. */
function belongsTo(record: Placed, other: Placed): boolean {
  if (other.element.type === 'rectangle' || !linesUp(rightOf(record.frame), rightOf(other.frame))) return false;
  return linesUp(record.frame.x, other.frame.x) || (other.element.type === 'field' && holdsTotals(other.row.path));
}

export function linesUp(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_EDGE;
}
