import { type Element, heightOf } from '../../model/element.ts';
import { type Paper, paperOf } from '../../model/paper.ts';
import { type BandName, type BandPath, bandAt, type ElementPath, type LinePath } from '../../model/paths.ts';
import type { Line, Report } from '../../model/report.ts';
import { resolveStyle } from '../../model/style.ts';
import type { ReportContext } from '../elements/context.ts';
import { frameOf } from '../elements/frame.ts';
import { prepareElement } from '../elements/prepare.ts';
import type { Printer } from '../elements/printer.ts';
import type { Scope, Site } from '../formula/formula.ts';

export interface PreparedElement {
  readonly path: ElementPath;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Whether its backdrop follows the line's bottom when the line grows. */
  readonly stretches: boolean;
  readonly printer: Printer;
}

export interface PreparedLine {
  readonly path: LinePath;
  readonly width: number;
  readonly height: number;
  readonly backdrop: Printer['backdrop'];
  readonly elements: readonly PreparedElement[];
  /** Whether anything on it depends on the page it prints on. */
  readonly readsPage: boolean;
}

export type Band = readonly PreparedLine[];

export interface GroupBands {
  readonly header: Band;
  readonly footer: Band;
}

/** Every band of a report, made ready to print. */
export interface Bands extends Readonly<Record<BandName, Band>> {
  readonly paper: Paper;
  readonly groups: readonly GroupBands[];
}

/** An element with an error is left out, and its error logged. */
export function prepareBands(context: ReportContext): Bands {
  const { report } = context.binder;
  const paper = paperOf(report.page);
  const band = (...path: BandPath): Band =>
    bandAt(report, path).map((line, index) => prepareBandLine(line, [...path, index], paper.printable.width, context));
  return {
    paper,
    title: band('bands', 'title'),
    pageHeader: band('bands', 'pageHeader'),
    groups: report.groups.map((_, level) => ({
      header: band('groups', level, 'header'),
      footer: band('groups', level, 'footer'),
    })),
    record: band('bands', 'record'),
    summary: band('bands', 'summary'),
    pageFooter: band('bands', 'pageFooter'),
  };
}

/** Where an expression on this band, or on a line of it, stands. */
export function siteOf(report: Report, path: BandPath | LinePath): Site {
  return { scope: scopeOf(report, path), onPage: true };
}

function scopeOf(report: Report, path: BandPath | LinePath): Scope {
  if (path[0] === 'groups') return path[1];
  if (path[1] === 'pageHeader' || path[1] === 'pageFooter') return 'page';
  return path[1] === 'record' && report.groups.length > 0 ? report.groups.length - 1 : 'report';
}

function prepareBandLine(line: Line, path: LinePath, width: number, context: ReportContext): PreparedLine {
  const { report } = context.binder;
  const site = siteOf(report, path);
  const compiledBefore = context.binder.formulas.length;
  const elements = line.elements.flatMap((element, index): PreparedElement[] => {
    const elementPath: ElementPath = [...path, 'elements', index];
    const style = resolveStyle([report.style, line.style], element.style);
    const printer = context.log.attempt(() => prepareElement(element, { ...context, path: elementPath, site, style }));
    if (!printer) return [];
    const { x, y } = element;
    const height = heightOf(element, line.height);
    return [{ path: elementPath, x, y, width: element.width, height, stretches: stretches(element), printer }];
  });
  const readsPage = context.binder.formulas.slice(compiledBefore).some(({ formula }) => formula.readsPage);
  return { path, width, height: line.height, backdrop: frameOf(line.style ?? {}, width), elements, readsPage };
}

/** Cells that reach their line's bottom keep doing so, so that the borders of a row stay level. */
function stretches(element: Element): boolean {
  return (element.type === 'field' || element.type === 'text') && element.height === undefined;
}
