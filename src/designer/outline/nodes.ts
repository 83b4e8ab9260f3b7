import { type LucideIcon, RectangleHorizontal, Rows3 } from 'lucide-react';
import type { Element } from '../../model/element.ts';
import { type ElementPath, lastIndex, type Path, pathText } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { layOutSheet, placedIn, type Row } from '../canvas/geometry/sheet.ts';
import { TOOLS } from '../canvas/tools.ts';
import { REPORT_SELECTION, type Selection, selectedPaths, selectionOf } from '../state/selection.ts';
import { contentOf, describeElement } from './describe.ts';

/** A band, a line or an element. */
export interface OutlineNode {
  /** Its path, as text. */
  readonly id: string;
  readonly label: string;
  /** Says in words what the icon shows. */
  readonly spoken: string;
  readonly icon: LucideIcon;
  readonly isLocked?: boolean;
  readonly selection: Selection;
  readonly children: readonly OutlineNode[];
}

/** The bands that the canvas shows, with the elements of each line from left to right. */
export function outlineOf(report: Report, selection: Selection): OutlineNode[] {
  const { bands } = layOutSheet(report, 1, selection.kind === 'band' ? selection.path : undefined);
  return bands.map(({ path, label, rows }) => ({
    id: pathText(path),
    label,
    spoken: label,
    icon: Rows3,
    selection: { kind: 'band', path },
    children: rows.filter((row) => row.line).map(lineNode),
  }));
}

function lineNode(row: Row): OutlineNode {
  const label = `Line ${lastIndex(row.path) + 1}`;
  const placed = placedIn(row).toSorted((a, b) => a.frame.x - b.frame.x || a.frame.y - b.frame.y);
  return {
    id: pathText(row.path),
    label,
    spoken: label,
    icon: RectangleHorizontal,
    selection: { kind: 'line', path: row.path },
    children: placed.map(({ element, path }) => elementNode(element, path)),
  };
}

function elementNode(element: Element, path: ElementPath): OutlineNode {
  const { label, icon } = TOOLS[element.type];
  return {
    id: pathText(path),
    label: contentOf(element) || label,
    spoken: describeElement(element) + (element.locked ? ', locked' : ''),
    icon,
    isLocked: element.locked,
    selection: selectionOf([path]),
    children: [],
  };
}

export function flattened(nodes: readonly OutlineNode[]): OutlineNode[] {
  return nodes.flatMap((node) => [node, ...flattened(node.children)]);
}

export function idsOf(selection: Selection): string[] {
  const paths: readonly Path[] = 'path' in selection ? [selection.path] : selectedPaths(selection);
  return paths.map(pathText);
}

/** Only elements can be selected together, so among several rows they win. */
export function selectionFrom(chosen: readonly OutlineNode[]): Selection {
  const paths = chosen.flatMap((node) => selectedPaths(node.selection));
  return paths.length > 0 ? selectionOf(paths) : (chosen.at(-1)?.selection ?? REPORT_SELECTION);
}
