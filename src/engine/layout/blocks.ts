import { spansPage } from '../../model/band-width.ts';
import type { Step } from './flow.ts';
import type { CursorAt, Layout } from './layout.ts';
import { type MeasuredLine, measureBand, totalHeight } from './measure.ts';
import type { Begun } from './slice.ts';

/** A point in the flow. */
export interface Mark {
  readonly step: Step;
  /** What is left of a band that has begun. It is measured once, however many pages it takes. */
  readonly lines?: readonly MeasuredLine[];
  /** Set when the first of those lines has begun too. */
  readonly begun?: Begun;
}

/** What is placed as one: a band, the part of one between breaks, or a row of records across the columns. */
export interface Block {
  readonly step: Step;
  readonly lines: readonly MeasuredLine[];
  /** Those, and the band's lines after a break. */
  readonly linesOnward: readonly MeasuredLine[];
  readonly height: number;
  /** Where a page that starts with it starts. */
  readonly mark: Mark;
  readonly opensPage: boolean;
  /** Whether it takes the page's width, rather than a column's. */
  readonly wide: boolean;
  readonly swapsFooter: boolean;
  /** Going across: the further records of its row. */
  readonly beside?: readonly Block[];
}

/** The blocks from a mark on, measured only as far as they are looked at. */
export class BlockQueue {
  private readonly blocks: Block[] = [];
  private upcoming: Step | undefined;
  private breakPending = false;

  constructor(
    private readonly layout: Layout,
    start: Mark,
    private readonly cursor: CursorAt,
  ) {
    this.upcoming = start.lines ? layout.flow.after(start.step) : start.step;
    if (start.lines) this.enqueue(start, start.lines);
  }

  peek(index: number): Block | undefined {
    while (index >= this.blocks.length && this.upcoming) this.measure(this.upcoming);
    return this.blocks[index];
  }

  /** Takes `count` blocks out at `index`, and puts others in their place. */
  replace(index: number, count: number, ...others: readonly Block[]): void {
    this.blocks.splice(index, count, ...others);
  }

  private measure(step: Step): void {
    const { flow } = this.layout;
    if (flow.startsPage(step)) this.breakPending = true;
    if (step.band.length > 0) this.enqueue({ step }, measureBand(step.band, this.cursor(step.position)));
    else this.endPageAfter(step);
    this.upcoming = flow.after(step);
  }

  private enqueue(start: Mark, lines: readonly MeasuredLine[]): void {
    let from = 0;
    for (let index = 0; index < lines.length; index++) {
      const { line } = lines[index] as MeasuredLine;
      const next = lines[index + 1]?.line;
      if (next && !next.breakBefore && !line.breakAfter) continue;
      const onward = from === 0 ? lines : lines.slice(from);
      const mark = from === 0 ? start : { step: start.step, lines: onward };
      this.blocks.push(this.block(mark, next ? lines.slice(from, index + 1) : onward, onward));
      this.breakPending = line.breakAfter;
      from = index + 1;
    }
    this.endPageAfter(start.step);
  }

  private block(mark: Mark, lines: readonly MeasuredLine[], linesOnward: readonly MeasuredLine[]): Block {
    const { step, begun } = mark;
    const { line } = lines[0] as MeasuredLine;
    const swapsFooter = lines === linesOnward && !mark.lines && this.swapsFooter(step);
    // Swapped footers that end together stand one above the other.
    const stacked =
      swapsFooter && this.blocks.at(-1)?.swapsFooter && this.blocks.at(-1)?.step.position === step.position;
    return {
      step,
      lines,
      linesOnward,
      height: totalHeight(lines) - (begun?.top ?? 0),
      mark,
      opensPage: (this.breakPending && !stacked) || (line.breakBefore && !begun),
      wide: spansPage(this.layout.report, line.path),
      swapsFooter,
    };
  }

  private endPageAfter(step: Step): void {
    if (this.swapsFooter(step)) this.breakPending = true;
  }

  private swapsFooter(step: Step): boolean {
    return step.kind === 'footer' && this.layout.flow.groupOf(step)?.swapFooter === true;
  }
}
