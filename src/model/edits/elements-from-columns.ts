import { createElement, type Element } from '../element.ts';
import { type ElementPath, type LinePath, lineAt } from '../paths.ts';
import type { Line, Report } from '../report.ts';
import type { Style } from '../style.ts';
import { addElement, type Frame } from './elements.ts';
import { addLine } from './lines.ts';

export interface ColumnField {
  /** The column as an expression. */
  readonly value: string;
  readonly heading: string;
  readonly mask?: string;
  readonly align: Style['align'];
  /** False for text, and for numbers such as ids and years. */
  readonly mayTotal: boolean;
  readonly picture: boolean;
}

const HEADING_BAND = ['bands', 'pageHeader'] as const;

export function holdsTotals(line: LinePath): boolean {
  return line[0] === 'groups' ? line[2] === 'footer' : line[1] === 'summary' || line[1] === 'pageFooter';
}

/** Adds a column as suits the band: with its heading on a record line, as a total on a footer. */
export function addColumn(report: Report, path: LinePath, frame: Frame, column: ColumnField): ElementPath {
  if (path[1] === 'record') addHeading(report, frame, column);
  if (column.picture) return addElement(report, path, createElement({ type: 'image', value: column.value, ...frame }));

  const isTotal = column.mayTotal && holdsTotals(path);
  const value = isTotal ? `SUM(${column.value})` : column.value;
  const neighbour = nearest(lineAt(report, path), 'field', frame.x);
  const style = { ...styleLike(neighbour, isTotal), align: column.align };
  return addElement(report, path, createElement({ type: 'field', value, format: column.mask, ...frame, style }));
}

function addHeading(report: Report, { x, width }: Frame, { heading, align }: ColumnField): void {
  const path = headingLine(report);
  const neighbour = nearest(lineAt(report, path), 'text', x);
  const style = { ...styleLike(neighbour, true), align };
  const text = heading.replace(/[{}]/g, '$&$&');
  const { y, height } = neighbour ?? {};
  addElement(report, path, createElement({ type: 'text', text, x, y, width, height, style }));
}

/** The last line of the page header that is empty or has a text straight above a field of the record. */
function headingLine(report: Report): LinePath {
  const fields = report.bands.record.flatMap((line) => line.elements);
  const isHeading = ({ type, x, width }: Element): boolean =>
    type === 'text' && fields.some((field) => field.x === x || field.x + field.width === x + width);
  const index = report.bands.pageHeader.findLastIndex(
    ({ elements }) => elements.length === 0 || elements.some(isHeading),
  );
  return index < 0 ? addLine(report, HEADING_BAND) : [...HEADING_BAND, index];
}

function nearest(line: Line | undefined, type: 'field' | 'text', x: number): Element | undefined {
  const alike = line?.elements.filter((element) => element.type === type);
  return alike?.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0];
}

function styleLike(neighbour: Element | undefined, boldIfAlone: boolean): Style | undefined {
  if (neighbour) return neighbour.style;
  return boldIfAlone ? { bold: true } : undefined;
}
