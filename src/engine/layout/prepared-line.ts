import { bandWidth } from '../../model/band-width.ts';
import { type Element, heightOf } from '../../model/element.ts';
import { type BandPath, type ElementPath, isPageBand, type LinePath } from '../../model/paths.ts';
import type { Line, Report } from '../../model/report.ts';
import type { ReportContext } from '../elements/context.ts';
import { prepareElement, prepareLineBackdrop } from '../elements/prepare.ts';
import type { Printer } from '../elements/printer.ts';
import type { Scope, Site } from '../formula/formula.ts';
import { type Condition, elementCondition, lineCondition } from './conditions.ts';
import { findThrough, type LineOrder, orderOf } from './line-order.ts';

export interface PreparedElement {
  readonly path: ElementPath;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** What it does when its line grows: a `cell` keeps its backdrop level with the line's bottom, a `shape` grows too. */
  readonly stretch?: 'cell' | 'shape';
  /** The later line that it runs down to. */
  readonly through?: LineOrder;
  readonly condition?: Condition;
  readonly printer: Printer;
}

export interface PreparedLine {
  readonly path: LinePath;
  readonly order: LineOrder;
  readonly width: number;
  readonly height: number;
  readonly condition?: Condition;
  readonly breakBefore: boolean;
  readonly breakAfter: boolean;
  readonly backdrop: Printer['backdrop'];
  readonly elements: readonly PreparedElement[];
  /** The lines and rectangles that start here and run on through later lines. They are not among `elements`. */
  readonly runners: readonly PreparedElement[];
  /** Whether anything on it depends on the page it prints on. */
  readonly readsPage: boolean;
  /** Whether it holds a crosstab or subreport, which breaks where it stands. */
  readonly flows: boolean;
}

export function prepareBandLine(line: Line, path: LinePath, context: ReportContext): PreparedLine {
  const { binder, log } = context;
  const site = siteOf(binder.report, path);
  const width = Math.min(bandWidth(binder.report, path), context.widestLine ?? Number.POSITIVE_INFINITY);
  const compiledBefore = binder.formulas.length;
  const all = line.elements.flatMap(
    (element, index) => log.attempt(() => prepared(element, line, [...path, 'elements', index], site, context)) ?? [],
  );
  return {
    path,
    order: orderOf(binder.report, path),
    width,
    height: line.height,
    condition: log.attempt(() => lineCondition(line, all, path, site, context)),
    breakBefore: line.breakBefore,
    breakAfter: line.breakAfter,
    backdrop: log.attempt(() => prepareLineBackdrop(line, width, { ...context, path, site })),
    elements: all.filter(({ through }) => !through),
    runners: all.filter(({ through }) => through),
    flows: all.some(({ printer }) => printer.flows),
    readsPage: binder.formulas.slice(compiledBefore).some(({ formula }) => formula.readsPage),
  };
}

/** Where an expression on this band, or on a line of it, stands. */
export function siteOf(report: Report, path: BandPath | LinePath): Site {
  return { scope: scopeOf(report, path), onPage: true };
}

function scopeOf(report: Report, path: BandPath | LinePath): Scope {
  if (path[0] === 'groups') return path[1];
  if (isPageBand(path) && path[1] !== 'background') return 'page';
  return path[1] === 'record' && report.groups.length > 0 ? report.groups.length - 1 : 'report';
}

function prepared(
  element: Element,
  line: Line,
  path: ElementPath,
  site: Site,
  context: ReportContext,
): PreparedElement {
  const through = 'through' in element ? element.through : undefined;
  return {
    path,
    x: element.x,
    y: element.y,
    width: element.width,
    height: heightOf(element, line.height),
    stretch: stretchOf(element),
    through: through === undefined ? undefined : findThrough(context.binder.report, path, through),
    condition: elementCondition(element, path, site, context),
    printer: prepareElement(element, line, { ...context, path, site }),
  };
}

function stretchOf(element: Element): PreparedElement['stretch'] {
  if (element.type === 'line' || element.type === 'rectangle') return element.stretch ? 'shape' : undefined;
  return (element.type === 'field' || element.type === 'text') && element.height === undefined ? 'cell' : undefined;
}
