import type { Library } from '../model/library.ts';
import type { Path } from '../model/paths.ts';
import { BandwrightError } from '../model/problem.ts';
import type { Report } from '../model/report.ts';
import type { Catalog, CatalogTable } from './data/catalog.ts';
import { DataFile } from './data/data-file.ts';
import { Database } from './data/database.ts';
import { type Examination, examine } from './examine.ts';
import type { Cursor } from './formula/formula.ts';
import type { Host } from './host.ts';
import { type Plan, planReport } from './plan.ts';
import { RecordCache } from './record-cache.ts';
import { arrangeRecords } from './records/arrange.ts';
import type { Records } from './records/records.ts';
import { Run } from './run.ts';
import { drawSpecimens, type Specimens } from './specimens.ts';
import { FontBook } from './text/font-book.ts';
import { dateValueOf } from './values/date.ts';
import type { Value } from './values/value.ts';

/** How many records the design surface takes a page to hold, as it lays out none. */
const RECORDS_ON_SPECIMEN_PAGE = 40;

/** Runs reports on the data it holds. */
export class Engine {
  readonly fonts: FontBook;
  private opened: RecordCache | undefined;

  constructor(private readonly host: Host) {
    this.fonts = new FontBook((name) => host.readFontFile(name));
  }

  /** When this fails, the data that was open stays open. */
  async openData(fileName: string, bytes: Uint8Array): Promise<void> {
    const file = new DataFile(new Database(await this.host.loadSqlite(), fileName, bytes));
    this.opened?.file.database.close();
    this.opened = new RecordCache(file);
  }

  catalog(): Catalog {
    return this.data.file.catalog();
  }

  table(name: string): CatalogTable {
    return this.data.file.describe(name);
  }

  sample(table: string, limit: number): Value[][] {
    return this.data.file.sample(table, limit);
  }

  async run(library: Library, report: Report): Promise<Run> {
    const plan = this.plan(library, report);
    plan.log.throwErrors();
    return new Run(plan, this.records(plan), this.fonts, this.host);
  }

  specimens(library: Library, report: Report): Promise<Specimens> {
    const plan = this.plan(library, report);
    return drawSpecimens(plan, this.specimenCursor(plan), this.fonts);
  }

  async examine(library: Library, report: Report, path: Path, expression: string): Promise<Examination> {
    const plan = this.plan(library, report);
    return examine(plan.binder, path, expression, () => this.specimenCursor(plan));
  }

  private get data(): RecordCache {
    if (!this.opened) throw new BandwrightError('No data is open. Open the SQLite file that this report reads.');
    return this.opened;
  }

  private plan(library: Library, report: Report): Plan {
    return planReport(library, report, () => this.data.file, this.fonts);
  }

  private records(plan: Plan): Records {
    const now = dateValueOf(this.host.now());
    if (plan.query === undefined) return arrangeRecords({ count: 0, columns: [] }, plan.arrangement, now);
    return this.data.recordsFor(plan, plan.query, now);
  }

  /** The first record, or none where the data cannot be read. */
  private specimenCursor(plan: Plan): Cursor {
    const records = plan.log.attempt(() => this.records(plan)) ?? this.records({ ...plan, query: undefined });
    const end = Math.min(records.count, RECORDS_ON_SPECIMEN_PAGE);
    return records.cursor(0, { number: 1, count: 1, start: 0, end });
  }
}
