import type { Report } from '../model/report.ts';

/** Changes to a report for one run. */
export interface Variation {
  /** In place of the saved one; empty for none. */
  readonly filter?: string;
  readonly summaryOnly?: boolean;
  /** Fills each field with X or 9, on a few records, for lining up a pre-printed form. */
  readonly testPattern?: boolean;
}

const TEST_RECORDS = 3;

export function varied(report: Report, { filter, summaryOnly, testPattern }: Variation): Report {
  if (filter === undefined && !summaryOnly && !testPattern) return report;
  return {
    ...report,
    filter: filter ?? report.filter,
    summaryOnly: summaryOnly || report.summaryOnly,
    limit: testPattern ? TEST_RECORDS : report.limit,
  };
}
