import type { Element } from '../../model/element.ts';
import { bandLabel, bandOf, elementAt, type LinePath, lastIndex, lineOf } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { TOOLS } from '../canvas/tools.ts';
import { currentReport, type DocumentState } from '../state/document.ts';
import type { Selection } from '../state/selection.ts';

/** What an element says or shows. Lines and rectangles have nothing. */
export function contentOf(element: Element): string {
  switch (element.type) {
    case 'field':
    case 'barcode':
      return element.value;
    case 'text':
      return element.text;
    case 'image':
      return element.asset ?? element.value ?? '';
    case 'chart':
      return element.title || `${element.value} by ${element.category}`;
    case 'crosstab':
      return [element.rows, element.columns]
        .map((keys) => keys.join(', '))
        .filter(Boolean)
        .join(' by ');
    case 'subreport':
      return element.report;
    case 'line':
    case 'rectangle':
      return '';
  }
}

export function describeElement(element: Element): string {
  return `${TOOLS[element.type].label} ${contentOf(element)}`.trim();
}

function describeLine(report: Report, path: LinePath): string {
  return `${bandLabel(report, bandOf(path))}, line ${lastIndex(path) + 1}`;
}

/** The words for a step of the document, if it is worth any. */
export function describeChange(before: DocumentState, after: DocumentState): string | undefined {
  const report = currentReport(after);
  if (!report || after.inGesture) return undefined;
  const selected = `${describeSelection(report, after.selection)} selected.`;
  const step = describeStep(before, after);
  if (step) return `${step}. ${selected}`;
  const hasMoved = before.reportIndex !== after.reportIndex || before.selection !== after.selection;
  return hasMoved ? selected : undefined;
}

function describeStep(before: DocumentState, after: DocumentState): string | undefined {
  if (after.past === before.past) return undefined;
  const undone = after.future.length > before.future.length && after.future.at(-1);
  return undone ? `Undone: ${undone.label}` : after.past.at(-1)?.label;
}

function describeSelection(report: Report, selection: Selection): string {
  switch (selection.kind) {
    case 'report':
      return `Report ${report.name}`;
    case 'group':
      return `Group ${report.groups[selection.level]?.name}`;
    case 'band':
      return `${bandLabel(report, selection.path)} band`;
    case 'line':
      return describeLine(report, selection.path);
    case 'elements': {
      const [path, ...others] = selection.paths;
      const element = path && others.length === 0 && elementAt(report, path);
      if (!element) return `${selection.paths.length} elements`;
      return `${describeElement(element)} in ${describeLine(report, lineOf(path))}, at ${element.x}, ${element.y},`;
    }
  }
}
