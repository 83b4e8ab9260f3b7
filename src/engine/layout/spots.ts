import { columnLeft } from '../../model/paper.ts';
import type { Cursor, PageFacts } from '../formula/formula.ts';
import type { Placement } from './body.ts';
import type { Layout } from './layout.ts';
import { type MeasuredLine, measureBand, totalHeight } from './measure.ts';
import type { PageBand, PagePlan } from './page-plan.ts';
import type { Part } from './split.ts';

/** A line, or a slice of one, where it stands on the paper. */
export interface Spot extends Part {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly at: Cursor;
  /** Left out for the lines of page bands. */
  readonly placement?: Placement;
}

export interface PageSpots {
  readonly background: readonly Spot[];
  /** Page header, body and page footer, in reading order. */
  readonly spots: readonly Spot[];
  readonly bodyBottom: number;
}

export function spotsOf({ bands, records }: Layout, plan: PagePlan, facts: PageFacts, first: boolean): PageSpots {
  const { header, body, footer } = plan;
  const { paper } = bands;
  const { left, top } = paper.margins;
  const bottom = top + paper.printable.height;

  const stacked = (lines: readonly MeasuredLine[], position: number, from: number): Spot[] =>
    lines.map((measured, index) => {
      const y = from + totalHeight(lines.slice(0, index));
      return { measured, x: left, y, height: measured.height, at: records.cursor(position, facts) };
    });
  const shown = ({ lines, position }: Omit<PageBand, 'height'>): MeasuredLine[] =>
    lines.filter(({ line }) => line.condition?.final(records.cursor(position, facts)) ?? true);
  const placed = (placements: readonly Placement[], offset: number): Spot[] =>
    placements.map((placement) => {
      const { step, measured, slice, column, y } = placement;
      const at = records.cursor(step.position, facts);
      return {
        measured,
        slice,
        placement,
        at,
        x: left + columnLeft(paper, column),
        y: offset + y,
        height: heightOf(placement),
      };
    });

  // The title flows like any band, but on the first page it changes places with the page header.
  const title = first ? body.placements.filter(({ step }) => step.kind === 'title') : [];
  const foot = body.placements.filter(({ role }) => role === 'foot');
  const flowing = body.placements.slice(title.length).filter(({ role }) => role !== 'foot');
  const footerLines = foot.length > 0 ? [] : shown(footer);
  const footerTop = bottom - totalHeight(footerLines);
  const background = shown({ ...header, lines: measureBand(bands.background, records.cursor(header.position, facts)) });
  return {
    background: stacked(background, header.position, top),
    spots: [
      ...placed(title, top),
      ...stacked(shown(header), header.position, top + endOf(title)),
      ...placed(flowing, top + header.height),
      ...placed(foot, bottom - endOf(foot)),
      ...stacked(footerLines, footer.position, footerTop),
    ],
    bodyBottom: footerTop,
  };
}

function heightOf({ slice, measured }: Part): number {
  return (slice ?? measured).height;
}

function endOf(placements: readonly Placement[]): number {
  const last = placements.at(-1);
  return last ? last.y + heightOf(last) : 0;
}
