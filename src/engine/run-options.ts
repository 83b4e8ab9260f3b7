import type { Answers } from '../model/parameter.ts';
import type { AssetReader } from './elements/picture-finder.ts';
import type { HostFunction } from './formula/formula.ts';
import type { SplitBy } from './splitting.ts';
import type { Variation } from './variation.ts';

/** What can differ between two runs of one report on the same data. */
export interface RunOptions extends Variation {
  readonly splitBy?: SplitBy;
  readonly answers?: Answers;
  /** An ISO date that stands in for the clock's. */
  readonly today?: string;
  /** Columns whose dictionary level is higher are refused. Left out, none is. */
  readonly accessLevel?: number;
  /** What `REPORT-LIBRARY()` gives, where the library has no name of its own. */
  readonly libraryFile?: string;
  /** Reads the picture files that a report names and its library lacks. Left out, only assets are found. */
  readonly readAsset?: AssetReader;
  readonly inDesigner?: boolean;
  readonly hostFunction?: HostFunction;
}
