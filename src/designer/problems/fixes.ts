import { bandWidth } from '../../model/band-width.ts';
import { type Element, heightOf } from '../../model/element.ts';
import type { Library } from '../../model/library.ts';
import { type ElementPath, elementAt, enclosureOf, lineAt, lineOf } from '../../model/paths.ts';
import type { Problem } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';
import { scopeAt } from '../formula/scopes.ts';
import { countingOnce } from '../inspector/total/repeats.ts';
import { applyRespelling, respelling } from './respelling.ts';

/** A cure that takes one click. */
export interface Fix {
  readonly label: string;
  edit(report: Report, library: Library): void;
}

export function fixesFor({ path, span, remedy }: Problem, report: Report, library: Library): Fix[] {
  if (!path || !remedy) return [];
  if (remedy.kind === 'respell') {
    const cure = respelling(report, library, { path, span, name: remedy.name });
    return cure ? [{ label: `Use “${remedy.name}”`, edit: (...drafts) => applyRespelling(...drafts, cure) }] : [];
  }
  const { element: place } = enclosureOf(path);
  if (!place || !elementAt(report, place)) return [];
  switch (remedy.kind) {
    case 'answer':
    case 'choose':
      return [];
    case 'widen':
      return widening(report, place, remedy.width);
    case 'move': {
      const label = remedy.onto === 'page' ? 'Move onto the page' : 'Move into the column';
      return [setting(label, place, { x: remedy.x, width: remedy.width })];
    }
    case 'grow':
      return [{ label: 'Grow the line', edit: (draft) => growLine(draft, place, remedy.height) }];
    case 'repeats':
      return [
        ...countingEachOnce(report, place, remedy.key),
        setting('Allow the repeats', place, { allowRepeats: true }),
      ];
  }
}

function setting(label: string, path: ElementPath, values: Partial<Element>): Fix {
  return { label, edit: (report) => void Object.assign(elementAt(report, path) ?? {}, values) };
}

function growLine(report: Report, path: ElementPath, height: number): void {
  const line = lineAt(report, lineOf(path));
  if (line) line.height = height;
}

/** To the right, and then to the left, as far as there is free room. Without room it would only trade one problem for another. */
function widening(report: Report, path: ElementPath, width: number): Fix[] {
  const line = lineAt(report, lineOf(path));
  const element = elementAt(report, path);
  if (!line || !element || element.width >= width) return [];
  const bottomOf = (each: Element): number => each.y + heightOf(each, line.height);
  const beside = line.elements.filter(
    (other) =>
      !['line', 'rectangle'].includes(other.type) && other.y < bottomOf(element) && bottomOf(other) > element.y,
  );
  const edgesAfter = beside.filter(({ x }) => x > element.x).map(({ x }) => x);
  const edgesBefore = beside.filter(({ x }) => x < element.x).map((other) => other.x + other.width);
  const right = Math.min(bandWidth(report, lineOf(path)), ...edgesAfter);
  const x = Math.min(element.x, right - width);
  if (x >= Math.max(0, ...edgesBefore)) return [setting('Widen the box', path, { x, width })];
  const canGrow = 'overflow' in element && element.overflow === 'clip';
  return canGrow ? [setting('Let it grow', path, { overflow: 'grow' })] : [];
}

function countingEachOnce(report: Report, path: ElementPath, key: string | undefined): Fix[] {
  const element = elementAt(report, path);
  if (key === undefined || (element?.type !== 'field' && element?.type !== 'text')) return [];
  const here = scopeAt(report, path);
  const cured =
    element.type === 'field'
      ? countingOnce(element.value, 'expression', key, here)
      : countingOnce(element.text, 'template', key, here);
  if (cured === undefined) return [];
  return [setting('Count each row once', path, element.type === 'field' ? { value: cured } : { text: cured })];
}
