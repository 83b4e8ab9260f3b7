import { type Paper, paperOf } from '../../model/paper.ts';
import { type BandName, type BandPath, bandAt } from '../../model/paths.ts';
import { errorAt } from '../../model/problem.ts';
import type { Group } from '../../model/report.ts';
import type { ReportContext } from '../elements/context.ts';
import { type PreparedLine, prepareBandLine } from './prepared-line.ts';

export type Band = readonly PreparedLine[];

export interface GroupBands extends Omit<Group, 'header' | 'footer'> {
  readonly header: Band;
  readonly footer: Band;
}

/** Every band of a report, made ready to print. */
export interface Bands extends Readonly<Record<BandName, Band>> {
  readonly paper: Paper;
  readonly groups: readonly GroupBands[];
}

/** An element with an error is left out, and its error logged. */
export function prepareBands(context: ReportContext): Bands {
  const { report } = context.binder;
  const paper = paperOf(report.page);
  context.log.attempt(() => {
    if (paper.printable.height > 0 && paper.columnWidth > 0) return;
    throw errorAt(report, ['page'], 'The margins and column gaps leave no room on the page. Make them smaller.');
  });
  const band = (...path: BandPath): Band =>
    bandAt(report, path).map((line, index) => prepareBandLine(line, [...path, index], context));
  return {
    paper,
    title: band('bands', 'title'),
    pageHeader: band('bands', 'pageHeader'),
    groups: report.groups.map((group, level) => ({
      ...group,
      header: band('groups', level, 'header'),
      footer: band('groups', level, 'footer'),
    })),
    record: band('bands', 'record'),
    empty: band('bands', 'empty'),
    summary: band('bands', 'summary'),
    pageFooter: band('bands', 'pageFooter'),
    background: band('bands', 'background'),
  };
}

export function allLines({ paper: _paper, groups, ...named }: Bands): PreparedLine[] {
  return [...Object.values(named), ...groups.flatMap(({ header, footer }) => [header, footer])].flat();
}
