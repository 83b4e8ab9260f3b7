import type { Sheet } from '../../engine/page/sheet.ts';
import type { Run } from '../../engine/run.ts';
import type { Size } from '../../model/paper.ts';
import { type Problem, problemsOf } from '../../model/problem.ts';

export interface RunProgress {
  readonly recordCount: number;
  readonly pageSize: Size;
  readonly pagesKnown: number;
  readonly finished: boolean;
  /** The warnings of the pages drawn so far, and whatever stopped pagination. */
  readonly problems: readonly Problem[];
}

export interface DrawnSheet {
  readonly sheet: Sheet;
  readonly progress: RunProgress;
}

/** A run that finds its pages in the background, and draws each one that is asked for as soon as it is found. */
export class PreviewRun {
  private readonly cancelling = new AbortController();
  private readonly pagination: Promise<void>;
  private readonly waiting: (() => void)[] = [];
  private finished = false;
  private errors: readonly Problem[] = [];

  constructor(private readonly run: Run) {
    this.pagination = this.paginate();
  }

  cancel(): void {
    this.cancelling.abort();
  }

  /** Answers when all pages are found, or after `patience` milliseconds. */
  async progressWithin(patience: number): Promise<RunProgress> {
    await Promise.race([this.pagination, new Promise((resume) => setTimeout(resume, patience))]);
    return this.progress();
  }

  /** Nothing, for a page past the end and once the run is cancelled. */
  async draw(index: number): Promise<DrawnSheet | undefined> {
    await this.reach(index);
    if (this.cancelling.signal.aborted || index >= this.run.pagesKnown) return undefined;
    const page = await this.run.page(index);
    if (!page) return undefined;
    return { sheet: { page, outlines: await this.run.fonts.outlines(page.imprints) }, progress: this.progress() };
  }

  async reach(index: number): Promise<void> {
    while (!this.finished && index >= this.run.pagesKnown) {
      await new Promise<void>((resume) => this.waiting.push(resume));
    }
  }

  private progress(): RunProgress {
    const { recordCount, paper, pagesKnown } = this.run;
    const problems = [...this.errors, ...this.run.warnings()];
    return { recordCount, pageSize: paper, pagesKnown, finished: this.finished, problems };
  }

  private async paginate(): Promise<void> {
    const { signal } = this.cancelling;
    try {
      await this.run.paginate({ signal, onProgress: () => this.wake() });
    } catch (thrown) {
      if (!signal.aborted) this.errors = problemsOf(thrown);
    }
    this.finished = true;
    this.wake();
  }

  private wake(): void {
    for (const resume of this.waiting.splice(0)) resume();
  }
}
