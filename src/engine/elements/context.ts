import type { Library } from '../../model/library.ts';
import type { ElementPath } from '../../model/paths.ts';
import type { ProblemLog } from '../../model/problem-log.ts';
import type { ResolvedStyle } from '../../model/style.ts';
import type { Binder } from '../formula/binder.ts';
import type { Site } from '../formula/formula.ts';
import type { FontBook } from '../text/font-book.ts';
import type { PictureFinder } from './picture-finder.ts';

/** What all the elements of a run share. */
export interface ReportContext {
  readonly library: Library;
  readonly binder: Binder;
  readonly fonts: FontBook;
  readonly pictures: PictureFinder;
  readonly log: ProblemLog;
  readonly testPattern?: boolean;
}

export interface ElementContext extends ReportContext {
  readonly path: ElementPath;
  readonly site: Site;
  readonly style: ResolvedStyle;
}
