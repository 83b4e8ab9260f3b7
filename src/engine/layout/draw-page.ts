import type { ProblemLog } from '../../model/problem-log.ts';
import type { Imprint, Page } from '../page/primitives.ts';
import type { Placement } from './body.ts';
import { drawLine, drawSlice } from './draw-line.ts';
import { type Layout, type PageBand, type PageStart, planPage } from './page-plan.ts';

export function drawPage(layout: Layout, start: PageStart, pageCount: number, log: ProblemLog): Page {
  const { header, body, footer, recordsAfter } = planPage(layout, start);
  const { width, height, margins } = layout.bands.paper;
  const facts = { number: start.number, count: pageCount, start: start.recordsBefore, end: recordsAfter };
  const imprints: Imprint[] = [];

  const drawPageBand = ({ lines, position }: PageBand, top: number): void => {
    let y = top;
    for (const measured of lines) {
      drawLine(measured, { x: margins.left, y, at: layout.records.cursor(position, facts) }, imprints);
      y += measured.height;
    }
  };
  const drawPlacements = (placements: readonly Placement[], top: number): void => {
    for (const { step, measured, y, slice } of placements) {
      const spot = { x: margins.left, y: top + y, at: layout.records.cursor(step.position, facts) };
      if (slice) drawSlice(measured, slice, spot, log, imprints);
      else drawLine(measured, spot, imprints);
    }
  };

  // The title flows like any band, but on the first page it changes places with the page header.
  const title = start.number === 1 ? body.placements.filter(({ step }) => step.kind === 'title') : [];
  const titleHeight = title.reduce((sum, { measured, slice }) => sum + (slice ?? measured).height, 0);
  drawPlacements(title, margins.top);
  drawPageBand(header, margins.top + titleHeight);
  drawPlacements(body.placements.slice(title.length), margins.top + header.height);
  drawPageBand(footer, height - margins.bottom - footer.height);
  return { width, height, imprints };
}
