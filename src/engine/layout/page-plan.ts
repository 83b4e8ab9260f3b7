import { errorAt } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';
import type { Cursor, PageFacts } from '../formula/formula.ts';
import { TOLERANCE } from '../page/lengths.ts';
import type { Records } from '../records/records.ts';
import type { Bands } from './bands.ts';
import { type Body, fillBody, type Mark } from './body.ts';
import type { Flow } from './flow.ts';
import { type MeasuredBand, measureBand } from './measure.ts';

export interface Layout {
  readonly report: Report;
  readonly bands: Bands;
  readonly records: Records;
  readonly flow: Flow;
}

/** All that is remembered of a page; the rest follows from it. */
export interface PageStart {
  readonly mark: Mark;
  readonly number: number;
  /** How many records started on earlier pages. */
  readonly recordsBefore: number;
}

export interface PageBand extends MeasuredBand {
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

/**
 * The page bands read the page's first and last record, and their heights decide which records those are.
 * So the page is filled on a guess, and again until the guess holds. After the first correction the room
 * kept for them only grows, so this ends.
 */
export function planPage(layout: Layout, start: PageStart): PagePlan {
  // The page count and page totals are not known yet, and must never change what fits.
  const provisional: PageFacts = { number: start.number, count: start.number, start: 0, end: 0 };
  const cursor = (position: number): Cursor => layout.records.cursor(position, provisional);
  const pageBands = (recordsAfter: number): Pick<PagePlan, 'header' | 'footer'> => {
    const last = Math.max(0, recordsAfter - 1);
    const first = Math.min(start.recordsBefore, last);
    return {
      header: { ...measureBand(layout.bands.pageHeader, cursor(first)), position: first },
      footer: { ...measureBand(layout.bands.pageFooter, cursor(last)), position: last },
    };
  };

  const guess = pageBands(Math.min(start.recordsBefore + 1, layout.records.count));
  let reserved = guess.header.height + guess.footer.height;
  for (let attempt = 0; ; attempt++) {
    const body = fillBody(layout.flow, start.mark, roomBeside(reserved, layout), cursor);
    const recordsAfter = Math.max(start.recordsBefore, recordsStarted(body, layout.records.count));
    const { header, footer } = pageBands(recordsAfter);
    const needed = header.height + footer.height;
    if (needed === reserved || (needed < reserved && attempt > 0)) return { header, body, footer, recordsAfter };
    reserved = needed;
  }
}

function roomBeside(pageBands: number, { report, bands }: Layout): number {
  const { width, height } = bands.paper.printable;
  if (width <= 0 || height <= 0) {
    throw errorAt(report, ['page', 'margins'], 'The margins leave no room on the page. Make them smaller.');
  }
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
  if (!next || next.step.kind === 'summary') return count;
  const last = placements.at(-1)?.step;
  const throughLast = last?.kind === 'record' || last?.kind === 'footer' ? last.position + 1 : 0;
  return next.step.kind === 'footer' ? throughLast : Math.max(throughLast, next.step.position);
}
