import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type LibsqlDatabase from 'libsql';
import { quoteIdentifier } from '../../engine/data/database.ts';
import { findNamed, suggestName } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import { importOptional } from '../optional-package.ts';
import { type JobColumn, type JobRow, jobColumnOf } from './job-row.ts';

export interface StoredJob {
  /** Its row id, as text, which keeps all 64 bits. */
  readonly id: string;
  readonly row: JobRow;
}

/** How long to wait for another program's lock. */
const PATIENCE_MILLISECONDS = 30_000;

/** A table of jobs in a SQLite file. It is used in place, under SQLite's own locks, so others may write it meanwhile. */
export class JobTable {
  /** The table's own name for each column that it has. */
  private readonly columns = new Map<JobColumn, string>();
  private readonly table: string;

  static async open(path: string, table: string): Promise<JobTable> {
    if (!existsSync(path))
      throw new BandwrightError(`"${path}" does not exist. Name the SQLite file that holds the jobs.`);
    const { default: Database } = await importOptional('libsql', 'batch', () => import('libsql'));
    // A full path, so that the driver cannot take it for the address of a server.
    return new JobTable(new Database(resolve(path)), path, table);
  }

  private constructor(
    private readonly database: LibsqlDatabase.Database,
    private readonly path: string,
    name: string,
  ) {
    this.all(`PRAGMA busy_timeout = ${PATIENCE_MILLISECONDS}`);
    const tables = this.all("SELECT name FROM sqlite_schema WHERE type = 'table'").map(([each]) => ({
      name: String(each),
    }));
    const found = findNamed(tables, name);
    if (!found) {
      const cure = suggestName(
        name,
        tables.map((each) => each.name),
      );
      throw new BandwrightError(`"${path}" has no table "${name}". Name the table with --table. ${cure}`);
    }
    this.table = quoteIdentifier(found.name);
    for (const [heading] of this.all('SELECT name FROM pragma_table_info(?)', found.name)) {
      const column = jobColumnOf(String(heading));
      if (column && !this.columns.has(column)) this.columns.set(column, quoteIdentifier(String(heading)));
    }
  }

  need(column: JobColumn, purpose: string): void {
    if (this.columns.has(column)) return;
    throw new BandwrightError(
      `The table ${this.table} in "${this.path}" has no column "${column}", which ${purpose} needs. Add it.`,
    );
  }

  jobs(): StoredJob[] {
    const cells = ['rowid', ...this.columns.values()].map((column) => `CAST(${column} AS TEXT)`);
    return this.all(`SELECT ${cells.join(', ')} FROM ${this.table} ORDER BY rowid`).map(([id, ...values]) => {
      const entries = [...this.columns.keys()].map((column, index) => [column, String(values[index] ?? '').trim()]);
      return { id: String(id), row: Object.fromEntries(entries.filter(([, value]) => value !== '')) };
    });
  }

  setStatus(id: string, status: string): void {
    this.run(`UPDATE ${this.table} SET ${this.columns.get('status')} = ? WHERE rowid = CAST(? AS INTEGER)`, status, id);
  }

  remove(id: string): void {
    this.run(`DELETE FROM ${this.table} WHERE rowid = CAST(? AS INTEGER)`, id);
  }

  close(): void {
    this.database.close();
  }

  private all(sql: string, ...bindings: string[]): unknown[][] {
    return this.using(() => this.database.prepare(sql).raw().all(bindings) as unknown[][]);
  }

  private run(sql: string, ...bindings: string[]): void {
    this.using(() => this.database.prepare(sql).run(bindings));
  }

  private using<Result>(step: () => Result): Result {
    try {
      return step();
    } catch (thrown) {
      const cure = 'It must be a SQLite file with an ordinary table of jobs, which no other program keeps locked.';
      throw new BandwrightError(`"${this.path}" could not be used: ${(thrown as Error).message}. ${cure}`);
    }
  }
}
