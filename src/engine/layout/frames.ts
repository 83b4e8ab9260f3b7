import type { Paper } from '../../model/paper.ts';

/** Where the next block goes: down the page's whole width, or down one column after another. */
export class Frames {
  /** From the top of the body. */
  y = 0;
  /** Which of the columns that run down; 0 for all else. */
  column = 0;
  /** Where the columns begin; left out while blocks take the whole width. */
  private columnTop: number | undefined;
  private deepest = 0;
  private readonly count: number;

  constructor({ columns }: Paper) {
    this.count = columns.direction === 'down' ? columns.count : 1;
  }

  get several(): boolean {
    return this.count > 1;
  }

  /** A wide block goes under the longest column. */
  enter(wide: boolean): void {
    if (!wide) {
      this.columnTop ??= this.y;
    } else if (this.columnTop !== undefined) {
      this.y = Math.max(this.y, this.deepest);
      this.column = 0;
      this.columnTop = undefined;
    }
  }

  /** False when the page has no further column. */
  nextColumn(): boolean {
    if (this.columnTop === undefined || this.column + 1 >= this.count) return false;
    this.deepest = Math.max(this.deepest, this.y);
    this.y = this.columnTop;
    this.column++;
    return true;
  }
}
