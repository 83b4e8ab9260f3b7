import stringWidth from 'string-width';
import type { Snippet } from './snippets.ts';

/** Snippets on one baseline, from the left. */
export type Row = readonly Snippet[];

interface Anchored {
  /** The edge that it shares with the rest of its column, in points. */
  readonly anchor: number;
  /** How many characters lie before that edge, and after. */
  readonly before: number;
  readonly after: number;
}

/**
 * Maps points to characters for a whole report. Letters differ in width and characters do not, so each edge that a
 * column aligns to is moved right as far as the fullest row needs. Columns then line up, and no value is cut.
 */
export class Grid {
  private readonly leftCounts = new Map<number, number>();
  private readonly rightCounts = new Map<number, number>();
  private readonly columns = new Map<number, number>();
  private readonly anchors: number[];
  private readonly origin: number;

  /** `pitch` is the width of a character, in points. */
  constructor(
    rows: readonly Row[],
    private readonly pitch: number,
  ) {
    let origin = Number.POSITIVE_INFINITY;
    for (const row of rows) {
      for (const { left, right, text } of row) {
        origin = Math.min(origin, left);
        if (text === undefined) continue;
        this.leftCounts.set(left, (this.leftCounts.get(left) ?? 0) + 1);
        this.rightCounts.set(right, (this.rightCounts.get(right) ?? 0) + 1);
      }
    }
    this.origin = origin;
    const needs = this.needsOf(rows);
    this.anchors = [...needs.keys()].sort((a, b) => a - b);
    for (const anchor of this.anchors) {
      const pushed = [...(needs.get(anchor) ?? [])].map(
        ([earlier, distance]) => (this.columns.get(earlier) ?? 0) + distance,
      );
      this.columns.set(
        anchor,
        pushed.reduce((most, column) => Math.max(most, column), this.plainColumn(anchor)),
      );
    }
  }

  lineOf(row: Row): string {
    let line = '';
    let width = 0;
    for (const snippet of row) {
      const { text, left, right } = snippet;
      const { anchor, before } = this.anchored(snippet);
      const start =
        text === undefined ? Math.max(width, this.plainColumn(left)) : (this.columns.get(anchor) ?? 0) - before;
      const gap = Math.max(start - width, width > 0 && text !== undefined ? 1 : 0);
      const written = text ?? '-'.repeat(Math.max(0, this.columnUpTo(right) - start));
      line += ' '.repeat(gap) + written;
      width += gap + stringWidth(written);
    }
    return line;
  }

  /** For each anchor, how far it must lie from each earlier one that it follows in some row. */
  private needsOf(rows: readonly Row[]): Map<number, Map<number, number>> {
    const needs = new Map<number, Map<number, number>>();
    for (const row of rows) {
      let last: Anchored = { anchor: Number.NEGATIVE_INFINITY, before: 0, after: -1 };
      for (const snippet of row) {
        if (snippet.text === undefined) continue;
        const own = this.anchored(snippet);
        const distances = needs.get(own.anchor) ?? new Map<number, number>();
        needs.set(own.anchor, distances);
        distances.set(last.anchor, Math.max(distances.get(last.anchor) ?? 0, last.after + 1 + own.before));
        last = own;
      }
    }
    return needs;
  }

  /** By the edge that more texts share. Where that does not tell, figures go by their right edge. */
  private anchored({ text = '', left, right }: Snippet): Anchored {
    const lead = (this.rightCounts.get(right) ?? 0) - (this.leftCounts.get(left) ?? 0);
    const width = stringWidth(text);
    const byRight = lead > 0 || (lead === 0 && /^\P{L}*\d\P{L}*$/u.test(text));
    return byRight ? { anchor: right, before: width, after: 0 } : { anchor: left, before: 0, after: width };
  }

  private plainColumn(x: number): number {
    return Math.round((x - this.origin) / this.pitch);
  }

  /** A rule reaches as far as the column that ends over it was pushed. */
  private columnUpTo(x: number): number {
    const anchor = this.anchors.findLast((each) => each <= x + 0.1);
    return Math.max(this.plainColumn(x), this.columns.get(anchor ?? x) ?? 0);
  }
}
