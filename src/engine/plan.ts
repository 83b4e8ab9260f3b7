import type { Library } from '../model/library.ts';
import { ProblemLog } from '../model/problem-log.ts';
import type { Report } from '../model/report.ts';
import type { DataFile } from './data/data-file.ts';
import { buildQuery, type Query } from './data/query.ts';
import { resolveSource, type Source } from './data/source.ts';
import { Binder } from './formula/binder.ts';
import { type Bands, prepareBands } from './layout/bands.ts';
import { type Arrangement, compileArrangement } from './records/arrangement.ts';
import type { FontBook } from './text/font-book.ts';

/** A report compiled against its data. It holds what could be compiled, and the log holds the errors of the rest. */
export interface Plan {
  readonly binder: Binder;
  readonly log: ProblemLog;
  readonly source: Source;
  /** Left out when the source has an error. */
  readonly query?: Query;
  readonly arrangement: Arrangement;
  readonly bands: Bands;
}

const NO_SOURCE: Source = { tables: [], columns: [] };
const LOCALE = 'en-US';

export function planReport(library: Library, report: Report, data: () => DataFile, fonts: FontBook): Plan {
  const log = new ProblemLog(report);
  const found = log.attempt(() => resolveSource(report, data()));
  const source = found ?? NO_SOURCE;
  const groups = report.groups.map((group) => group.name);
  const binder = new Binder(report, { columns: source.columns, groups, reportName: report.name, locale: LOCALE });

  // Without its source every name is unknown, and saying so for each would bury the cause.
  const expressionLog = found ? log : new ProblemLog(report);
  return {
    binder,
    log,
    source,
    query: found && log.attempt(() => buildQuery(source, binder)),
    arrangement: compileArrangement(binder, expressionLog),
    bands: prepareBands({ library, binder, fonts, log: expressionLog }),
  };
}
