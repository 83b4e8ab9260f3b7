import { type Element, heightOf } from '../element.ts';
import { type ElementPath, elementAt, type LinePath, lastIndex, lineAt, lineOf, samePath } from '../paths.ts';
import type { Line, Report } from '../report.ts';
import { ensureLine } from './lines.ts';

/** An element's place in its line. Only a line element's width and height can be negative. */
export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function frameOf(element: Element, line: Line): Frame {
  return { x: element.x, y: element.y, width: element.width, height: heightOf(element, line.height) };
}

/** Puts an element in front of the others of a line, which is made or heightened if need be. */
export function addElement(report: Report, path: LinePath, element: Element): ElementPath {
  const line = ensureLine(report, path);
  makeRoom(line, frameOf(element, line));
  return [...path, 'elements', line.elements.push(element) - 1];
}

export function removeElements(report: Report, paths: readonly ElementPath[]): void {
  const lastFirst = paths.toSorted((a, b) => lastIndex(b) - lastIndex(a));
  for (const path of lastFirst) lineAt(report, lineOf(path))?.elements.splice(lastIndex(path), 1);
}

export function setFrame(report: Report, path: ElementPath, frame: Frame): void {
  const line = lineAt(report, lineOf(path));
  const element = elementAt(report, path);
  if (!line || !element) return;
  makeRoom(line, frame);
  element.x = frame.x;
  element.y = frame.y;
  element.width = frame.width;
  // An element that reaches to the bottom of its line goes on doing so for as long as that is true.
  if (heightOf(element, line.height) !== frame.height) element.height = frame.height;
}

export interface Move {
  readonly path: ElementPath;
  readonly frame: Frame;
}

/** Gives elements new frames, in their own lines or else all in `target`. Tells where they are afterwards. */
export function moveElements(report: Report, moves: readonly Move[], target?: LinePath): ElementPath[] {
  const leaving: ElementPath[] = [];
  const paths = moves.map(({ path, frame }) => {
    const element = elementAt(report, path);
    if (!element || !target || samePath(lineOf(path), target)) {
      setFrame(report, path, frame);
      return path;
    }
    leaving.push(path);
    return addElement(report, target, { ...element, ...frame });
  });
  removeElements(report, leaving);
  return paths;
}

function makeRoom(line: Line, { y, height }: Frame): void {
  line.height = Math.max(line.height, y, y + height);
}
