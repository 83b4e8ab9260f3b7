import type { Element } from '../element.ts';
import { type BandPath, bandAt, bandOf, type LinePath, lastIndex, lineAt, samePath } from '../paths.ts';
import { createLine, type Line, type Report } from '../report.ts';
import { cutLooseEnds } from './loose-ends.ts';
import { hasOwnPage, setOwnPage } from './own-page.ts';
import { isLineIdTaken, setLineId } from './through.ts';

/** One line of text in the default style, with a little air. */
export const USUAL_LINE_HEIGHT = 14;
const LEAST_HEIGHT = 2;

/** An empty line, at the end of its band unless told otherwise. */
export function addLine(report: Report, band: BandPath, index = bandAt(report, band).length): LinePath {
  return insertLine(report, [...band, index], createLine({ height: USUAL_LINE_HEIGHT }));
}

/** Puts a line before the one at `path`, or last. Shapes go on running through to the lines that they did. */
export function insertLine(report: Report, path: LinePath, line: Line): LinePath {
  const band = bandOf(path);
  const lines = bandAt(report, band);
  const index = Math.min(lastIndex(path), lines.length);
  if (line.id !== undefined && isLineIdTaken(report, line.id)) delete line.id;
  keepingOwnPages(report, () => lines.splice(index, 0, line));
  return [...band, index];
}

export function removeLine(report: Report, path: LinePath): void {
  // No shape may be left running through to it.
  setLineId(report, path, undefined);
  keepingOwnPages(report, () => bandAt(report, bandOf(path)).splice(lastIndex(path), 1));
}

/** `to` is the line that it goes before, counted before the move, or one past a band's last. */
export function moveLine(report: Report, from: LinePath, to: LinePath): LinePath {
  const line = lineAt(report, from);
  const target = bandAt(report, bandOf(to));
  const closesGap = samePath(bandOf(from), bandOf(to)) && lastIndex(from) < lastIndex(to);
  const index = Math.min(lastIndex(to), target.length) - (closesGap ? 1 : 0);
  const path: LinePath = [...bandOf(to), index];
  if (!line || samePath(from, path)) return from;
  keepingOwnPages(report, () => {
    bandAt(report, bandOf(from)).splice(lastIndex(from), 1);
    target.splice(index, 0, line);
  });
  cutLooseEnds(report);
  return path;
}

/** A title or summary on a page of its own stays so, whichever line comes to lie at its edge. */
function keepingOwnPages(report: Report, rearrange: () => void): void {
  const bands = (['title', 'summary'] as const).filter((band) => hasOwnPage(report, band));
  for (const band of bands) setOwnPage(report, band, false);
  rearrange();
  for (const band of bands) setOwnPage(report, band, true);
}

/** The line at `path`. A band that does not reach that far gets a new last line. */
export function ensureLine(report: Report, path: LinePath): Line {
  return lineAt(report, path) ?? ensureLine(report, addLine(report, bandOf(path)));
}

/** A line never gets too low for its elements, and a rule along its bottom stays there. */
export function resizeLine(report: Report, path: LinePath, wantedHeight: number): void {
  const line = lineAt(report, path);
  if (!line) return;
  const rules = line.elements.filter((element) => isBottomRule(element, line));
  const bottoms = line.elements.filter((element) => !rules.includes(element)).map(leastBottom);
  const least = Math.min(line.height, Math.max(LEAST_HEIGHT, ...bottoms));
  const height = Math.max(wantedHeight, least);
  for (const rule of rules) rule.y += height - line.height;
  line.height = height;
}

function isBottomRule(element: Element, line: Line): boolean {
  return element.type === 'line' && element.height === 0 && element.y > 0 && element.y >= line.height - 1;
}

function leastBottom({ y, height = LEAST_HEIGHT }: Element): number {
  return Math.max(y, y + height);
}
