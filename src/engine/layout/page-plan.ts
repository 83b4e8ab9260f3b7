import { errorAt } from '../../model/problem.ts';
import { TOLERANCE } from '../page/lengths.ts';
import type { Mark } from './blocks.ts';
import { type Body, fillBody } from './body.ts';
import { amongRecords } from './flow.ts';
import type { CursorAt, Layout } from './layout.ts';
import { type MeasuredLine, measureBand, totalHeight } from './measure.ts';
import type { Runner } from './runners.ts';

/** All that is remembered of a page; the rest follows from it. */
export interface PageStart {
  readonly mark: Mark;
  /** Whether it is the report's first. */
  readonly first: boolean;
  /** As it prints, which may count within a group. */
  readonly number: number;
  /** How many records started on earlier pages. */
  readonly recordsBefore: number;
  /** The last record that any band has printed for; -1 where none has. */
  readonly reached: number;
  /** The lines and rectangles that run on from earlier pages. */
  readonly runners: readonly Runner[];
}

export interface PageBand {
  readonly lines: readonly MeasuredLine[];
  readonly height: number;
  /** The record it reads. */
  readonly position: number;
}

/** What goes where on one page. Nothing is drawn yet. */
export interface PagePlan {
  readonly header: PageBand;
  readonly body: Body;
  readonly footer: PageBand;
  /** How many records have started by the end of this page. */
  readonly recordsAfter: number;
}

/** Page count and page totals are not known while a page is filled, and must never change what fits. */
export function earlyCursor({ records, copy }: Layout, { number, recordsBefore }: PageStart): CursorAt {
  const facts = { number, count: number, start: recordsBefore, end: recordsBefore, copy };
  return (position) => records.cursor(position, facts);
}

/**
 * The page bands read the page's first and last record, and their heights decide which records those are.
 * So the page is filled on a guess, and again until the guess holds. After the first correction the room
 * kept for them only grows, so this ends.
 */
export function planPage(layout: Layout, start: PageStart): PagePlan {
  const { bands, records } = layout;
  const cursor = earlyCursor(layout, start);
  const bare = isTitlePage(layout, start, cursor);
  const measured = (name: 'pageHeader' | 'pageFooter', position: number, shown: boolean): PageBand => {
    const lines = shown ? measureBand(bands[name], cursor(position)) : [];
    return { lines, height: totalHeight(lines), position };
  };

  const likely = Math.max(0, Math.min(start.recordsBefore, records.count - 1));
  const usual = {
    header: measured('pageHeader', likely, true).height,
    footer: measured('pageFooter', likely, true).height,
  };
  const usualRoom = bands.paper.printable.height - usual.header - usual.footer;
  let kept = bare ? { header: 0, footer: 0 } : usual;
  for (let attempt = 0; ; attempt++) {
    const room = roomBeside(kept.header + kept.footer, layout);
    const body = fillBody(layout, {
      start: start.mark,
      reached: start.reached,
      room,
      usualRoom,
      pageFooter: kept.footer,
      cursor,
    });
    const recordsAfter = Math.max(start.recordsBefore, recordsStarted(body, records.count));
    const last = Math.max(0, recordsAfter - 1);
    const header = measured(
      'pageHeader',
      Math.min(start.recordsBefore, last),
      !bare && !swapsHeader(layout, start, body),
    );
    const footer = measured('pageFooter', last, !bare);

    const exact = header.height === kept.header && footer.height === kept.footer;
    const enough = header.height <= kept.header && footer.height <= kept.footer;
    if (exact || (enough && attempt > 0)) return { header, body, footer, recordsAfter };
    const floor = attempt === 0 ? { header: 0, footer: 0 } : kept;
    kept = { header: Math.max(header.height, floor.header), footer: Math.max(footer.height, floor.footer) };
  }
}

/** A title that ends in a break has its pages to itself, without page header or footer. */
function isTitlePage({ bands }: Layout, { mark }: PageStart, cursor: CursorAt): boolean {
  return mark.step.kind === 'title' && measureBand(bands.title, cursor(0)).at(-1)?.line.breakAfter === true;
}

function swapsHeader({ bands, records }: Layout, start: PageStart, { placements }: Body): boolean {
  const step = placements.find((placement) => placement.role !== 'repeated' && amongRecords(placement.step))?.step;
  if (!step) return false;
  return bands.groups.some(
    ({ swapHeader }, level) => swapHeader && records.grouping.rangeAt(level, step.position).start > start.reached,
  );
}

function roomBeside(pageBands: number, { report, bands }: Layout): number {
  const { height } = bands.paper.printable;
  if (height - pageBands > TOLERANCE) return height - pageBands;
  throw errorAt(
    report,
    ['bands', 'pageHeader'],
    `The page header and page footer take ${Math.round(pageBands)} pt of the ${Math.round(height)} pt inside the ` +
      'margins, which leaves no room for anything else. Make them shorter, or the page taller.',
  );
}

/** Records that print no band of their own count with the next footer, or else with what came before them. */
function recordsStarted({ placements, next }: Body, count: number): number {
  const last = placements.at(-1)?.step;
  if (!next || (next.step.kind === 'summary' && last?.kind !== 'title')) return count;
  if (!amongRecords(next.step)) return 0;
  const throughLast = last?.kind === 'record' || last?.kind === 'footer' ? last.position + 1 : 0;
  return next.step.kind === 'footer' ? throughLast : Math.max(throughLast, next.step.position);
}
