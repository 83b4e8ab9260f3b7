import { paperOf } from './paper.ts';
import type { BandPath, LinePath } from './paths.ts';
import type { Report } from './report.ts';

/** Records and group bands flow through the columns, unless they stand in for a page band. */
export function spansPage({ groups }: Report, path: BandPath | LinePath): boolean {
  if (path[0] === 'bands') return path[1] !== 'record';
  const group = groups[path[1]];
  return (path[2] === 'header' ? group?.swapHeader : group?.swapFooter) ?? false;
}

/** Going across, a group band has a row to itself, and so the whole width too. */
export function bandWidth(report: Report, path: BandPath | LinePath): number {
  const { printable, columns, columnWidth } = paperOf(report.page);
  const ownRow = path[0] === 'groups' && columns.direction === 'across';
  return ownRow || spansPage(report, path) ? printable.width : columnWidth;
}
