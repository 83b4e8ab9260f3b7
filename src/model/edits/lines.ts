import type { Element } from '../element.ts';
import { type BandPath, bandAt, bandOf, type LinePath, lastIndex, lineAt } from '../paths.ts';
import { createLine, type Line, type Report } from '../report.ts';
import { setLineId } from './through.ts';

/** One line of text in the default style, with a little air. */
export const USUAL_LINE_HEIGHT = 14;
const LEAST_HEIGHT = 2;

export function addLine(report: Report, band: BandPath): LinePath {
  const lines = bandAt(report, band);
  const last = lines.at(-1);
  // A title on a page of its own stays so.
  const breakAfter = band[0] === 'bands' && band[1] === 'title' && last?.breakAfter === true;
  if (breakAfter) last.breakAfter = false;
  const count = lines.push(createLine({ height: USUAL_LINE_HEIGHT, breakAfter }));
  return [...band, count - 1];
}

export function removeLine(report: Report, path: LinePath): void {
  // No shape may be left running through to it.
  setLineId(report, path, undefined);
  bandAt(report, bandOf(path)).splice(lastIndex(path), 1);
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
