import type { Host } from '../engine/host.ts';
import type { Page } from '../engine/page/primitives.ts';
import type { Run } from '../engine/run.ts';
import { writePdf } from './pdf/write-pdf.ts';

export interface ExportOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
}

/** The PDF of a run, in chunks. */
export function exportPdf(run: Run, host: Host, options: ExportOptions = {}): Promise<Uint8Array[]> {
  return writePdf({ title: run.title, language: run.locale, fonts: run.fonts, pages: pagesOf(run, options) }, host);
}

async function* pagesOf(run: Run, { signal, onProgress }: ExportOptions): AsyncIterable<Page> {
  const total = await run.paginate({ signal });
  for (let index = 0; index < total; index++) {
    signal?.throwIfAborted();
    yield (await run.page(index)) as Page;
    onProgress?.(index + 1, total);
  }
}
