import { type BandPath, type ElementPath, elementAt, type LinePath, lineAt } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';

/** What the inspector shows and commands act on. */
export type Selection =
  | { readonly kind: 'report' }
  | { readonly kind: 'group'; readonly level: number }
  | { readonly kind: 'band'; readonly path: BandPath }
  | { readonly kind: 'line'; readonly path: LinePath }
  | { readonly kind: 'elements'; readonly paths: readonly ElementPath[] };

export const REPORT_SELECTION: Selection = { kind: 'report' };

export function selectionOf(paths: readonly ElementPath[]): Selection {
  return paths.length > 0 ? { kind: 'elements', paths } : REPORT_SELECTION;
}

const NO_PATHS: readonly ElementPath[] = [];

export function selectedPaths(selection: Selection): readonly ElementPath[] {
  return selection.kind === 'elements' ? selection.paths : NO_PATHS;
}

/** The selection without what an edit has removed. */
export function survivingSelection(selection: Selection, report: Report | undefined): Selection {
  if (!report) return REPORT_SELECTION;
  switch (selection.kind) {
    case 'report':
      return selection;
    case 'group':
      return report.groups[selection.level] ? selection : REPORT_SELECTION;
    case 'band':
      return selection.path[0] === 'bands' || report.groups[selection.path[1]] ? selection : REPORT_SELECTION;
    case 'line':
      return lineAt(report, selection.path) ? selection : REPORT_SELECTION;
    case 'elements': {
      const paths = selection.paths.filter((path) => elementAt(report, path));
      return paths.length === selection.paths.length ? selection : selectionOf(paths);
    }
  }
}
