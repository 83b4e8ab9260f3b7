import type { Move } from '../../../model/edits/elements.ts';
import { clamp } from '../geometry/coordinates.ts';
import { type ListColumn, linesUp, rightOf, SAME_EDGE } from '../geometry/list-column.ts';
import type { Placed } from '../geometry/sheet.ts';

const NARROWEST_COLUMN = 12;

/** What moves when one side of a column is dragged. Each shift is cut down to what the list has room for. */
export interface ColumnResize {
  readonly affected: readonly Placed[];
  by(shift: number): Move[];
}

export function columnResize(column: ListColumn, held: Placed, side: 'left' | 'right'): ColumnResize {
  const cells = column.cells.filter(isFree);
  return side === 'left' ? fromLeft(cells, held) : fromRight(cells, column.neighbours.filter(isFree), held);
}

function fromLeft(cells: readonly Placed[], held: Placed): ColumnResize {
  const affected = cells.filter(({ frame }) => linesUp(frame.x, held.frame.x));
  return {
    affected,
    by: (wanted) => {
      const shift = clamp(wanted, Math.min(0, -held.frame.x), slackOf(affected));
      return affected.map(({ path, frame }) => ({
        path,
        frame: { ...frame, x: frame.x + shift, width: frame.width - shift },
      }));
    },
  };
}

/** Lists fill their width, so what is pushed against the margin is narrowed there. */
function fromRight(cells: readonly Placed[], neighbours: readonly Placed[], held: Placed): ColumnResize {
  const edge = rightOf(held.frame);
  const pushed = neighbours.filter(({ frame }) => Math.min(frame.x, rightOf(frame)) >= edge - SAME_EDGE);
  const spanning = neighbours.filter(
    ({ frame, row }) =>
      frame.x < edge - SAME_EDGE && rightOf(frame) >= edge - SAME_EDGE && rightOf(frame) < row.width - SAME_EDGE,
  );
  const widened = [...cells, ...spanning];
  const rooms = pushed.map(({ frame, row }) => row.width - frame.x - clamp(frame.width, 0, NARROWEST_COLUMN));
  const room = Math.max(0, Math.min(held.row.width - edge, ...rooms));

  return {
    affected: [...widened, ...pushed],
    by: (wanted) => {
      const shift = clamp(wanted, -slackOf(widened), room);
      return [
        ...widened.map((placed) => withinMargin(placed, 0, shift)),
        ...pushed.map((placed) => withinMargin(placed, shift, 0)),
      ];
    },
  };
}

function withinMargin({ path, frame, row }: Placed, shift: number, growth: number): Move {
  const x = frame.x + shift;
  const margin = Math.max(row.width, rightOf(frame));
  return { path, frame: { ...frame, x, width: Math.min(frame.width + growth, margin - x) } };
}

/** How much narrower all of them can get. */
function slackOf(cells: readonly Placed[]): number {
  return Math.max(0, Math.min(...cells.map(({ frame }) => frame.width - NARROWEST_COLUMN)));
}

function isFree({ element }: Placed): boolean {
  return !element.locked;
}
