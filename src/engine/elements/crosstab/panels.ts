import { fits } from '../../page/lengths.ts';
import { textOf } from '../../values/printed.ts';
import type { CellSetter } from './cell-text.ts';
import type { CrossTable, Heading, LabelledMeasure } from './cross-table.ts';

export interface Extent {
  readonly x: number;
  readonly width: number;
}

/** One measure under one column heading. */
export interface FigureColumn extends Extent {
  /** Into each row of cells. */
  readonly index: number;
  readonly heading: Heading;
  readonly measure: LabelledMeasure;
}

/** As many columns as fit side by side. Each panel has the row headings. */
export interface Panel {
  readonly rowHeadings: readonly Extent[];
  readonly figures: readonly FigureColumn[];
  readonly width: number;
}

const MOST_FOR_ROW_HEADINGS = 0.5;
/** In heights of a row. A longer heading wraps rather than widen its column further. */
const WIDEST_HEADING = 5;
/** Figures spread to fill the box, but so far apart they would no longer read as a row. */
const MOST_SPREAD = 2;

export function panelsOf(table: CrossTable, width: number, setter: CellSetter): Panel[] {
  const wanted = table.rowTitles.map((title, level) =>
    table.rows.reduce(
      (most, { labels }) => Math.max(most, setter.widthOf(labels[level] ?? '', true)),
      setter.widthOf(title, true),
    ),
  );
  const squeeze = Math.min(1, (width * MOST_FOR_ROW_HEADINGS) / sum(wanted));
  const rowHeadings = sideBySide(
    wanted.map((each) => ({ width: each * squeeze })),
    0,
  );
  const left = sum(rowHeadings.map((each) => each.width));

  const shelves = shelved(figureColumns(table, width - left, setter), width - left);
  const fullest = Math.max(...shelves.map((shelf) => sum(shelf.map((each) => each.width))));
  const spread = Math.min(MOST_SPREAD, (width - left) / fullest);
  return shelves.map((shelf) => {
    const figures = sideBySide(
      shelf.map((each) => ({ ...each, width: each.width * spread })),
      left,
    );
    return { rowHeadings, figures, width: left + sum(figures.map((each) => each.width)) };
  });
}

type Unplaced = Omit<FigureColumn, 'x'>;

/** By heading. */
function figureColumns({ columns, measures, rows, cells }: CrossTable, room: number, setter: CellSetter): Unplaced[][] {
  return columns.map((heading, column) =>
    measures.map((measure, offset) => {
      const index = column * measures.length + offset;
      const figures = rows.reduce((most, row, y) => {
        const text = textOf(measure.format(cells[y]?.[index] ?? null));
        return Math.max(most, setter.widthOf(text, row.isTotal || heading.isTotal));
      }, 0);
      const shared = heading.labels.map((label, level) =>
        level === heading.labels.length - 1 || heading.isTotal ? setter.widthOf(label, true) / measures.length : 0,
      );
      const own = measures.length > 1 || heading.labels.length === 0 ? setter.widthOf(measure.label, true) : 0;
      const labels = Math.min(WIDEST_HEADING * setter.rowHeight, Math.max(own, ...shared));
      return { index, heading, measure, width: Math.min(room, Math.max(figures, labels)) };
    }),
  );
}

/** The measures of one heading stay together where they can. */
function shelved(byHeading: readonly Unplaced[][], room: number): Unplaced[][] {
  const widthOf = (columns: readonly Unplaced[]): number => sum(columns.map(({ width }) => width));
  const shelves: Unplaced[][] = [];
  for (const together of byHeading.flatMap((own) => (fits(widthOf(own), room) ? [own] : own.map((each) => [each])))) {
    const shelf = shelves.at(-1);
    if (shelf && fits(widthOf(shelf) + widthOf(together), room)) shelf.push(...together);
    else shelves.push([...together]);
  }
  return shelves;
}

function sideBySide<Item extends { readonly width: number }>(items: readonly Item[], left: number): (Item & Extent)[] {
  let next = left;
  return items.map((item) => {
    const x = next;
    next += item.width;
    return { ...item, x };
  });
}

function sum(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total + length, 0);
}
