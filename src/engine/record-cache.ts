import type { DataFile } from './data/data-file.ts';
import type { Query } from './data/query.ts';
import { type Rows, readRows } from './data/rows.ts';
import type { Plan } from './plan.ts';
import { arrangeRecords } from './records/arrange.ts';
import type { Records } from './records/records.ts';

/** Keeps the last result of each data stage, so that an edit repeats only the stages it affects. */
export class RecordCache {
  private read: { readonly query: Query; readonly rows: Rows } | undefined;
  private arranged: { readonly rows: Rows; readonly signature: string; readonly records: Records } | undefined;

  constructor(readonly file: DataFile) {}

  recordsFor(plan: Plan, query: Query, now: number): Records {
    const rows = this.rowsFor(plan, query);
    const { signature } = plan.arrangement;
    if (this.arranged?.rows !== rows || this.arranged.signature !== signature) {
      this.arranged = { rows, signature, records: arrangeRecords(rows, plan.arrangement, now) };
    }
    return this.arranged.records;
  }

  private rowsFor({ source, binder }: Plan, query: Query): Rows {
    const reads = binder.reads();
    const wanted = source.columns.filter((column) => reads.has(column));
    const kept = this.read?.query === query ? this.read.rows : undefined;
    if (kept && wanted.every(({ slot }) => kept.columns[slot])) return kept;

    // What was read before is read again with the new, so that undoing an edit costs no query.
    const columns = source.columns.filter((column) => reads.has(column) || kept?.columns[column.slot]);
    this.read = { query, rows: readRows(this.file.database, query, columns) };
    return this.read.rows;
  }
}
