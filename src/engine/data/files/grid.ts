/** A number that the file marks as one, as a plain numeral. */
export class Numeral {
  constructor(readonly text: string) {}
}

/** Text may still turn out to be a number or a date. An empty cell is `''`. */
export type GridCell = string | Numeral | boolean;

/** A table as a file holds it. */
export interface Grid {
  readonly name: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly GridCell[])[];
}

export interface Grids {
  readonly grids: readonly Grid[];
  /** How the file was read. */
  readonly notes: readonly string[];
  /** What was left out, and might have been meant as data. */
  readonly warnings: readonly string[];
  /** What "1.234" and "1,234" mean where nothing else in the file tells. */
  readonly usualDecimalMark?: '.';
}

export function cellText(cell: GridCell | undefined): string {
  return cell instanceof Numeral ? cell.text : String(cell ?? '');
}
