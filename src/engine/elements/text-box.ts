import { suggestName } from '../../model/names.ts';
import { errorAt } from '../../model/problem.ts';
import { BUILT_IN_FONTS, type Style } from '../../model/style.ts';
import type { Cursor } from '../formula/formula.ts';
import { fits } from '../page/lengths.ts';
import type { Primitive } from '../page/primitives.ts';
import { type TextRow, Typesetter } from '../text/typesetter.ts';
import { Fault } from '../values/value.ts';
import type { ElementContext } from './context.ts';
import { type Printed, textOf } from './masked.ts';
import type { Piece } from './printer.ts';

/** The share of the spare room that goes before the text. */
const LEAD = { left: 0, justify: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 } as const;

const SMALLEST_FIGURE_SCALE = 0.7;

/** Sets text inside an element's box. */
export class TextBox {
  private readonly typesetter: Typesetter;
  private readonly padding: number;
  private readonly innerWidth: number;
  private readonly leadAcross: number;
  private readonly leadDown: number;

  constructor(
    private readonly context: ElementContext,
    width: number,
    defaultAlign: NonNullable<Style['align']>,
  ) {
    const { style, fonts, binder, path } = context;
    if (!fonts.has(style.font)) {
      throw errorAt(
        binder.report,
        path,
        `There is no font "${style.font}". ${suggestName(style.font, BUILT_IN_FONTS)}`,
      );
    }
    this.typesetter = new Typesetter(fonts, style);
    this.padding = style.padding;
    this.innerWidth = Math.max(0, width - 2 * style.padding);
    this.leadAcross = LEAD[style.align ?? defaultAlign];
    this.leadDown = LEAD[style.verticalAlign];
  }

  /** A single row never makes its box grow. */
  measure(printed: Printed): number {
    const count = this.typesetter.rowCount(textOf(printed), this.innerWidth);
    return count > 1 ? count * this.typesetter.rowHeight + 2 * this.padding : 0;
  }

  draw(printed: Printed, at: Cursor, height: number, into: Primitive[]): void {
    const rows = this.typesetter.rows(textOf(printed), this.innerWidth);
    this.warnOfFault(printed, at);
    let top = this.topOf(rows.length, height);
    for (const row of rows) {
      this.drawRow(row, top, 1, at, into);
      top += row.height;
    }
  }

  split(printed: Printed, at: Cursor, height: number): Piece[] {
    const rows = this.typesetter.rows(textOf(printed), this.innerWidth);
    const first = this.topOf(rows.length, height);
    return rows.map((row, index) => {
      const top = first + index * row.height;
      const draw = (into: Primitive[]): void => {
        this.warnOfFault(printed, at);
        this.drawRow(row, top, 1, at, into);
      };
      return this.piece(top, height, draw);
    });
  }

  /** A number or date is never cut or wrapped, as a part of it would read as another value. */
  drawFigure(printed: Printed, at: Cursor, height: number, into: Primitive[]): void {
    this.warnOfFault(printed, at);
    const text = textOf(printed);
    const row = this.unwrapped(text);
    const scale = fits(row.width, this.innerWidth) ? 1 : this.innerWidth / row.width;
    const top = this.topOf(1, height);
    if (scale >= SMALLEST_FIGURE_SCALE) {
      this.drawRow(row, top, scale, at, into);
      return;
    }
    const needed = Math.ceil(row.width + 2 * this.padding);
    const message = `${text} does not fit its box and prints as #. Widen the box to ${needed} pt.`;
    this.context.log.warn('cut', this.context.path, message, at.position, { kind: 'widen', width: needed });
    const marks = Math.max(1, Math.floor(this.innerWidth / this.unwrapped('#').width));
    this.drawRow(this.unwrapped('#'.repeat(marks)), top, 1, at, into);
  }

  splitFigure(printed: Printed, at: Cursor, height: number): Piece[] {
    return [this.piece(this.topOf(1, height), height, (into) => this.drawFigure(printed, at, height, into))];
  }

  /** A row may be a little taller than its box, but a break must not wait for that part. */
  private piece(top: number, height: number, draw: Piece['draw']): Piece {
    return { top: Math.max(0, top), bottom: Math.min(height, top + this.typesetter.rowHeight), draw };
  }

  private unwrapped(text: string): TextRow {
    return this.typesetter.rows(text, Number.POSITIVE_INFINITY)[0] as TextRow;
  }

  private topOf(rowCount: number, height: number): number {
    const spare = height - 2 * this.padding - rowCount * this.typesetter.rowHeight;
    return this.padding + spare * this.leadDown;
  }

  private drawRow(row: TextRow, top: number, scale: number, at: Cursor, into: Primitive[]): void {
    if (row.missing) this.warn('glyph', `No font has "${row.missing}", so a box prints. Use other characters.`, at);
    const x = this.padding + (this.innerWidth - row.width * scale) * this.leadAcross;
    this.typesetter.draw(row, x, top, into, scale);
  }

  private warnOfFault(printed: Printed, at: Cursor): void {
    if (printed instanceof Fault) this.warn('value', printed.message, at);
  }

  private warn(kind: string, message: string, at: Cursor): void {
    this.context.log.warn(kind, this.context.path, message, at.position);
  }
}
