import { createStore } from 'zustand/vanilla';
import type { Path } from '../../model/paths.ts';
import type { Problem } from '../../model/problem.ts';
import type { RunProgress } from '../../viewer/preview-run.ts';

export interface ShownRun extends RunProgress {
  readonly id: number;
  /** Until the run has finished, at least that of the run before, so that the view keeps its place. */
  readonly pageCount: number;
}

export interface PreviewState {
  /** The last run that came to pages. */
  readonly shown?: ShownRun;
  /** Why the report as it stands now gives no pages. */
  readonly errors: readonly Problem[];
  /** The pages lag behind the last edit. */
  readonly updating: boolean;
  /** A place that a problem leads to, until the form that holds it has shown it. */
  readonly sought?: Path;
  /** Set while a file is being written. */
  readonly exportPercent?: number;
}

export const previewStore = createStore<PreviewState>(() => ({ errors: [], updating: false }));

export function problemsIn({ errors, shown }: PreviewState): readonly Problem[] {
  // A parameter that waits for its answer is a question, and nothing is wrong with the report.
  return errors.length > 0 || !shown ? errors.filter(({ remedy }) => remedy?.kind !== 'answer') : shown.problems;
}
