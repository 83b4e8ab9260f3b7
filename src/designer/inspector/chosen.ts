import type { Element, ElementOf, ElementType } from '../../model/element.ts';
import { type ElementPath, elementAt, lineAt, lineOf } from '../../model/paths.ts';
import type { Line, Report } from '../../model/report.ts';
import { editReport } from '../state/document.ts';

/** A selected element, with its surroundings. */
export interface Chosen<Kind extends Element = Element> {
  readonly path: ElementPath;
  readonly element: Kind;
  readonly line: Line;
}

/** What the controls of one element type are given: at least one element, and all of that type. */
export interface ContentProps<Type extends ElementType> {
  readonly chosen: readonly [Chosen<ElementOf<Type>>, ...Chosen<ElementOf<Type>>[]];
}

export function chosenAt(report: Report, paths: readonly ElementPath[]): Chosen[] {
  return paths.flatMap((path) => {
    const element = elementAt(report, path);
    const line = lineAt(report, lineOf(path));
    return element && line ? [{ path, element, line }] : [];
  });
}

export function chosenOfType<Type extends ElementType>(
  chosen: readonly Chosen[],
  ...types: Type[]
): Chosen<ElementOf<Type>>[] {
  return chosen.filter((each): each is Chosen<ElementOf<Type>> => types.some((type) => type === each.element.type));
}

/** Changes every chosen element, as one undo step. */
export function editChosen<Kind extends Element>(
  label: string,
  chosen: readonly Chosen<Kind>[],
  change: (element: Kind, line: Line) => void,
): void {
  editReport(label, (report) => {
    const paths = chosen.map(({ path }) => path);
    for (const { element, line } of chosenAt(report, paths)) change(element as Kind, line);
  });
}

/** `undefined` removes an optional key. */
export function setChosen<Kind extends Element, Key extends keyof Kind>(
  label: string,
  chosen: readonly Chosen<Kind>[],
  key: Key,
  value: Kind[Key],
): void {
  editChosen(label, chosen, (element) => {
    if (value === undefined) delete element[key];
    else element[key] = value;
  });
}
