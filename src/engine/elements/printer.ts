import type { Cursor } from '../formula/formula.ts';
import type { Primitive } from '../page/primitives.ts';
import type { CrossTable } from './crosstab/cross-table.ts';

/** A part of an element's content that no page break may cut. Lengths count from the element's top. */
export interface Piece {
  readonly top: number;
  readonly bottom: number;
  draw(into: Primitive[]): void;
  /** Whether it should stay with the next piece. */
  readonly tied?: boolean;
  /** How it prints when it opens a page: under headings of this height, which it draws above its top. */
  readonly reprise?: { readonly height: number; draw(into: Primitive[]): void };
}

/** An element made ready to print. Its primitives count from the corner of its box. */
export interface Printer {
  /** Whether it starts where it stands and breaks, rather than move whole to the next page. */
  readonly flows?: boolean;
  /** Whether it has a value to show for this record. What is the same for every record does not count. */
  prints?(at: Cursor): boolean;
  /** The height that its content needs for this record; 0 when any will do. Only elements that can grow have it. */
  measure?(at: Cursor): number;
  /** What lies behind the content. A page break cuts it anywhere, and each part is drawn at its own height. */
  backdrop?(at: Cursor, height: number, into: Primitive[]): void;
  draw?(at: Cursor, height: number, into: Primitive[]): void;
  /** The content in pieces, from the top down. Without it the content is one piece. */
  split?(at: Cursor, height: number): Piece[];
  /** A crosstab's content, for a workbook. */
  tabulate?(at: Cursor): CrossTable;
}
