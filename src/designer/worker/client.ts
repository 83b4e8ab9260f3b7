import { proxy, type Remote } from 'comlink';
import type { BreakdownRow, BreakdownSummary } from '../../engine/breakdown/breakdown.ts';
import type { Catalog } from '../../engine/data/catalog.ts';
import type { Examination } from '../../engine/examine.ts';
import type { ColumnFacts, NamedValue } from '../../engine/instant/column-facts.ts';
import type { ColumnSample } from '../../engine/instant/column-samples.ts';
import type { Recipe } from '../../engine/instant/recipe.ts';
import type { SampledSource } from '../../engine/instant/sample.ts';
import type { Bookmark } from '../../engine/page/primitives.ts';
import type { Scan } from '../../engine/page/scan.ts';
import type { Outline } from '../../engine/source-outline.ts';
import type { FieldDisplay, Specimens } from '../../engine/specimens.ts';
import type { InferredTypes } from '../../model/edits/dictionary.ts';
import type { Library } from '../../model/library.ts';
import { findNamed, sameName } from '../../model/names.ts';
import type { Path } from '../../model/paths.ts';
import { BandwrightError, problemsOf } from '../../model/problem.ts';
import type { Report, Source } from '../../model/report.ts';
import type { DrawnSheet, Printing, RunProgress } from '../../viewer/preview-run.ts';
import { type DataSource, dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { filesStore } from '../state/files.ts';
import { notify } from '../state/notices.ts';
import { runOptionsStore } from '../state/run-options.ts';
import { type Halt, workStore } from '../state/work.ts';
import { carryProblems } from './carry-problems.ts';
import { Connection } from './connection.ts';
import type { PeekedColumn } from './peek.ts';
import type { Proposal } from './proposal.ts';
import type { ExportedFile, ExportOrder, Job, Service } from './service.ts';

const HALT_MESSAGES: Readonly<Record<Halt['cause'], string>> = {
  cancelled: 'The work was cancelled. Edit the report, or choose “Run again”.',
  crashed: 'The engine stopped, perhaps for lack of memory. Read fewer records, or choose “Run again”.',
};

/** The engine as the main thread sees it. Every method throws a `BandwrightError` with its problems. */
class EngineClient {
  private connection: Connection | undefined;
  /** That of the newest job, which may be a draft that is in no report yet. */
  private lastSource: Source | undefined;
  private sentAssets: Library['assets'] | undefined;

  /** When this fails, the data that was open stays open. */
  async openData(source: DataSource): Promise<void> {
    publish(await this.call((service) => service.openData(source)), [source]);
  }

  /** Opens a further database, or replaces the one of that name. */
  async addData(source: DataSource): Promise<void> {
    const catalogs = await this.call((service) => service.addData(source));
    publish(catalogs, [source, ...dataStore.getState().sources]);
  }

  /** Opens these in place of all that is open. Where one fails, those before it stay open. */
  async reopen([main, ...further]: readonly DataSource[]): Promise<void> {
    if (main) await this.openData(main);
    for (const source of further) await this.addData(source);
  }

  async renameData(from: string, to: string): Promise<void> {
    const source = findNamed(dataStore.getState().sources.slice(1), from);
    if (!source) throw new BandwrightError(`No further database called "${from}" is open.`);
    await this.addData({ ...source, name: to });
    if (!sameName(from, to)) await this.closeData(from);
  }

  async closeData(name: string): Promise<void> {
    publish(await this.call((service) => service.closeData(name)), dataStore.getState().sources);
  }

  distinct(table: string, column: string, limit: number, database?: string): Promise<string[]> {
    return this.call((service) => service.distinct(table, column, limit, database));
  }

  peek(library: Library, table: string, database?: string): Promise<PeekedColumn[]> {
    return this.call((service) => service.peek(this.jobOf(library, 0), table, database));
  }

  sqlColumns(library: Library, report: Report): Promise<string[]> {
    return this.call((service) => service.sqlColumns(this.pack({ ...library, reports: [report] })));
  }

  outline(library: Library, reportIndex: number): Promise<Outline> {
    return this.call((service) => service.outline(this.pack(library, reportIndex)));
  }

  describeValue(library: Library, reportIndex: number, value: NamedValue): Promise<ColumnFacts> {
    return this.call((service) => service.describeValue(this.pack(library, reportIndex), value));
  }

  columnSamples(library: Library, reportIndex: number, source: SampledSource): Promise<ColumnSample[]> {
    return this.call((service) => service.columnSamples(this.pack(library, reportIndex), source));
  }

  inferredTypes(table: string, database?: string): Promise<InferredTypes> {
    return this.call(async (service) => service.inferredTypes(table, database));
  }

  instantReport(library: Library, table: string, database?: string): Promise<Report> {
    return this.call((service) => service.instantReport(table, { library: { ...library, assets: {} }, database }));
  }

  instantQuery(library: Library, report: Report): Promise<Report> {
    return this.call((service) => service.instantQuery(this.pack({ ...library, reports: [report] })));
  }

  propose(library: Library, report: Report, recipe: Recipe): Promise<Proposal> {
    return this.call((service) => service.propose(this.pack({ ...library, reports: [report] }), recipe));
  }

  describeColumn(library: Library, table: string, column: string, database?: string): Promise<ColumnFacts> {
    const origin = { library: { ...library, assets: {} }, database };
    return this.call((service) => service.describeColumn(table, column, origin));
  }

  specimens(library: Library, reportIndex: number, display: FieldDisplay): Promise<Specimens> {
    return this.call((service) => service.specimens(this.pack(library, reportIndex), display));
  }

  examine(library: Library, reportIndex: number, path: Path, expression: string): Promise<Examination> {
    return this.call((service) => service.examine(this.pack(library, reportIndex), path, expression));
  }

  startPreview(library: Library, reportIndex: number, id: number): Promise<RunProgress> {
    return this.call((service) => service.startPreview(this.pack(library, reportIndex), id));
  }

  /** Waits a moment for news. Nothing, once a newer preview has started. */
  previewProgress(id: number): Promise<RunProgress | undefined> {
    return this.call((service) => service.previewProgress(id));
  }

  previewSheet(id: number, index: number): Promise<DrawnSheet | undefined> {
    return this.call((service) => service.previewSheet(id, index));
  }

  searchPreview(id: number, query: string, from: number): Promise<Scan<{ count: number }> | undefined> {
    return this.call((service) => service.searchPreview(id, query, from));
  }

  previewBookmarks(id: number, from: number): Promise<Scan<Bookmark> | undefined> {
    return this.call((service) => service.previewBookmarks(id, from));
  }

  breakDown(id: number, printing: Printing): Promise<BreakdownSummary[]> {
    return this.call((service) => service.breakDown(id, printing));
  }

  breakdownRows(id: number, which: number, start: number, end: number): Promise<BreakdownRow[]> {
    return this.call((service) => service.breakdownRows(id, which, start, end));
  }

  locateRecord(id: number, record: number): Promise<{ page: number; y: number } | undefined> {
    return this.call((service) => service.locateRecord(id, record));
  }

  exportFile(
    library: Library,
    reportIndex: number,
    order: ExportOrder,
    onPercent: (percent: number) => void,
  ): Promise<ExportedFile | undefined> {
    return this.call((service) => service.exportFile(this.pack(library, reportIndex), order, proxy(onPercent)));
  }

  /** An export that is stuck in its query cannot hear of it, and goes with its worker. */
  async cancelExport(): Promise<void> {
    if (workStore.getState().silentSeconds > 0) return this.cancel();
    await this.call((service) => service.cancelExport()).catch(() => undefined);
  }

  /** Ends whatever the engine is doing. The next call starts another, on the same data files. */
  cancel(): void {
    this.halt('cancelled');
  }

  private halt(cause: Halt['cause']): void {
    const current = currentReport(documentStore.getState());
    const sources = [current?.source, this.lastSource].filter((source) => source !== undefined);
    workStore.setState({ halt: { cause, sources } });
    this.connection?.end(new BandwrightError(HALT_MESSAGES[cause]));
  }

  private call<Result>(request: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    if (!this.connection?.isOpen) {
      this.sentAssets = undefined;
      this.connection = new Connection({
        prepare: restoreData,
        onSilence: (silentSeconds) => workStore.setState({ silentSeconds }),
        onCrash: () => this.halt('crashed'),
      });
    }
    return this.connection.call(request);
  }

  /** Refuses a report that reads what has just been halted. */
  private pack(library: Library, reportIndex = 0): Job {
    const source = library.reports[reportIndex]?.source;
    const { halt } = workStore.getState();
    if (halt?.sources.some((halted) => JSON.stringify(halted) === JSON.stringify(source))) {
      throw new BandwrightError(HALT_MESSAGES[halt.cause]);
    }
    this.lastSource = source;
    return this.jobOf(library, reportIndex);
  }

  private jobOf({ assets, ...library }: Library, reportIndex: number): Job {
    const changed = assets !== this.sentAssets;
    this.sentAssets = assets;
    const options = { ...runOptionsStore.getState(), libraryFile: filesStore.getState().libraryFile?.name };
    return { library, reportIndex, options, assets: changed ? assets : undefined };
  }
}

/** A file that has changed on disk cannot be read again. The user is told, and it counts as closed. */
async function restoreData(service: Remote<Service>): Promise<void> {
  const { sources } = dataStore.getState();
  let catalogs: Catalog[] = [];
  for (const source of sources) {
    const isDefault = source === sources[0];
    try {
      catalogs = await (isDefault ? service.openData(source) : service.addData(source));
    } catch (thrown) {
      notify(problemsOf(thrown));
      // No other database may take the default one's place.
      if (isDefault) break;
    }
  }
  if (catalogs.length < sources.length) publish(catalogs, sources);
}

/** Each catalog gets the first source of its name. */
function publish(catalogs: readonly Catalog[], candidates: readonly DataSource[]): void {
  const sources = catalogs.flatMap(({ database }) => findNamed(candidates, database) ?? []);
  dataStore.setState({ catalogs, sources });
}

carryProblems();

export const engine = new EngineClient();
