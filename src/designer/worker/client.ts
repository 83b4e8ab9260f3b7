import { proxy, type Remote, wrap } from 'comlink';
import type { Catalog } from '../../engine/data/catalog.ts';
import type { Examination } from '../../engine/examine.ts';
import type { ColumnFacts, NamedValue } from '../../engine/instant/column-facts.ts';
import type { ColumnSample } from '../../engine/instant/column-samples.ts';
import type { SampledSource } from '../../engine/instant/sample.ts';
import type { Outline } from '../../engine/source-outline.ts';
import type { Specimens } from '../../engine/specimens.ts';
import type { InferredTypes } from '../../model/edits/dictionary.ts';
import type { Library } from '../../model/library.ts';
import { sameName } from '../../model/names.ts';
import type { Path } from '../../model/paths.ts';
import { BandwrightError } from '../../model/problem.ts';
import type { Report } from '../../model/report.ts';
import { dataStore } from '../state/data.ts';
import { filesStore } from '../state/files.ts';
import { runOptionsStore } from '../state/run-options.ts';
import { carryProblems } from './carry-problems.ts';
import type { PeekedColumn } from './peek.ts';
import type { DrawnSheet, RunProgress } from './preview-run.ts';
import type { ExportedPdf, Job, Service } from './service.ts';
import type { Connect } from './worker.ts';

/** The engine as the main thread sees it. Every method throws a `BandwrightError` with its problems. */
class EngineClient {
  private connection: Promise<Remote<Service>> | undefined;
  /** The further databases, by name. */
  private readonly files = new Map<string, File>();
  private sentAssets: Library['assets'] | undefined;

  /** When this fails, the data that was open stays open. */
  async openData(file: File): Promise<void> {
    publish(await this.call((service) => service.openData(file)));
    this.files.clear();
  }

  /** Opens a further database, or replaces the one of that name. */
  async addData(file: File, name: string): Promise<void> {
    publish(await this.call((service) => service.addData(file, name)));
    this.files.set(name, file);
  }

  async renameData(from: string, to: string): Promise<void> {
    const file = this.files.get(from);
    if (!file) throw new BandwrightError(`No further database called "${from}" is open.`);
    await this.addData(file, to);
    if (!sameName(from, to)) await this.closeData(from);
  }

  async closeData(name: string): Promise<void> {
    publish(await this.call((service) => service.closeData(name)));
    this.files.delete(name);
  }

  distinct(table: string, column: string, limit: number, database?: string): Promise<string[]> {
    return this.call((service) => service.distinct(table, column, limit, database));
  }

  peek(library: Library, table: string, database?: string): Promise<PeekedColumn[]> {
    return this.call((service) => service.peek(this.pack(library), table, database));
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

  describeColumn(library: Library, table: string, column: string, database?: string): Promise<ColumnFacts> {
    const origin = { library: { ...library, assets: {} }, database };
    return this.call((service) => service.describeColumn(table, column, origin));
  }

  specimens(library: Library, reportIndex: number): Promise<Specimens> {
    return this.call((service) => service.specimens(this.pack(library, reportIndex)));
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

  exportPdf(
    library: Library,
    reportIndex: number,
    onPercent: (percent: number) => void,
  ): Promise<ExportedPdf | undefined> {
    return this.call((service) => service.exportPdf(this.pack(library, reportIndex), proxy(onPercent)));
  }

  cancelExport(): Promise<void> {
    return this.call((service) => service.cancelExport());
  }

  private async call<Result>(request: (service: Remote<Service>) => Promise<Result>): Promise<Result> {
    this.connection ??= startWorker().catch((thrown: unknown) => {
      this.connection = undefined;
      throw thrown;
    });
    return request(await this.connection);
  }

  private pack({ assets, ...library }: Library, reportIndex = 0): Job {
    const changed = assets !== this.sentAssets;
    this.sentAssets = assets;
    const options = { ...runOptionsStore.getState(), libraryFile: filesStore.getState().libraryFile?.name };
    return { library, reportIndex, options, assets: changed ? assets : undefined };
  }
}

function publish(catalogs: readonly Catalog[]): void {
  dataStore.setState({ catalogs });
}

async function startWorker(): Promise<Remote<Service>> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  // A call to a worker that failed to load would never be answered.
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = () =>
      reject(new BandwrightError("The engine could not be loaded. Check that Bandwright's server is still running."));
  });
  return wrap<Connect>(worker)(document.baseURI);
}

carryProblems();

export const engine = new EngineClient();
