import type { Host } from '../engine/host.ts';
import type { Run } from '../engine/run.ts';
import { exportRun } from '../export/export-run.ts';
import { FORMATS, type Format, parsePageRange, type TextOptions } from '../export/formats.ts';
import type { Problem } from '../model/problem.ts';
import { publicProblem, type ReportProblem, refuse, rethrow } from './report-problem.ts';

export interface ExportOptions {
  /** Left out, `pdf`. */
  readonly format?: Format;
  /** Such as `3`, `2-5` or `4-`. */
  readonly pages?: string;
  readonly copies?: number;
  readonly text?: TextOptions;
  readonly signal?: AbortSignal;
  /** In pages, or in records for a format that has none. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** One report on its records, to be exported or shown any number of times. */
export class ReportRun {
  readonly recordCount: number;
  /** @internal */
  readonly source: Run;
  readonly #host: Host;
  readonly #dataWarnings: readonly Problem[];

  /** @internal */
  constructor(source: Run, host: Host, dataWarnings: readonly Problem[]) {
    this.source = source;
    this.recordCount = source.recordCount;
    this.#host = host;
    this.#dataWarnings = dataWarnings;
  }

  countPages({ signal }: { readonly signal?: AbortSignal } = {}): Promise<number> {
    return this.source.paginate({ signal }).catch(rethrow);
  }

  async export({
    format = 'pdf',
    pages,
    copies = 1,
    text,
    signal,
    onProgress,
  }: ExportOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    if (!Object.hasOwn(FORMATS, format))
      refuse(`There is no format "${format}". Use one of ${Object.keys(FORMATS).join(', ')}.`);
    if (!Number.isInteger(copies) || copies < 1)
      refuse(`There cannot be ${copies} copies. Give a whole number from 1.`);
    const range =
      pages === undefined
        ? undefined
        : (parsePageRange(pages) ?? refuse(`"${pages}" is no range of pages. Write it as 2-5, 3 or 4-.`));
    const options = { format, pages: range, copies, text, signal, onProgress };
    const { chunks } = await exportRun(this.source, this.#host, options).catch(rethrow);
    signal?.throwIfAborted();
    return new Uint8Array(await new Blob(chunks as BlobPart[]).arrayBuffer());
  }

  /** Those of the data, and of the pages exported or shown so far. */
  warnings(): ReportProblem[] {
    return [...this.#dataWarnings, ...this.source.warnings()].map(publicProblem);
  }
}
