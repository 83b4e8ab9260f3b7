import type { Library } from '../../model/library.ts';
import type { ElementPath } from '../../model/paths.ts';
import type { ProblemLog } from '../../model/problem-log.ts';
import type { Report } from '../../model/report.ts';
import type { ResolvedStyle } from '../../model/style.ts';
import type { Binder } from '../formula/binder.ts';
import type { PageFacts, Site } from '../formula/formula.ts';
import type { FontBook } from '../text/font-book.ts';
import type { Value } from '../values/value.ts';
import type { PictureFinder } from './picture-finder.ts';
import type { Piece } from './printer.ts';

/** Checks a report for use inside another, with the named parameters passed, and gives a way to lay it out. */
export type Subreports = (
  report: Report,
  passed: readonly string[],
  width: number,
  context: ElementContext,
) => (values: Readonly<Record<string, Value>>, page: PageFacts) => Piece[];

/** What all the elements of a run share. */
export interface ReportContext {
  readonly library: Library;
  readonly binder: Binder;
  readonly fonts: FontBook;
  readonly pictures: PictureFinder;
  readonly subreports: Subreports;
  readonly log: ProblemLog;
  readonly testPattern?: boolean;
  /** In a subreport: the width of the element that holds it. */
  readonly widestLine?: number;
}

export interface ElementContext extends ReportContext {
  readonly path: ElementPath;
  readonly site: Site;
  readonly style: ResolvedStyle;
}
