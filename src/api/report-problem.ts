import { BandwrightError, type Problem, problemText } from '../model/problem.ts';

export interface ReportProblem {
  readonly severity: 'error' | 'warning';
  /** The place, the cause and the cure. */
  readonly text: string;
}

/** A fault in a library, its data or the options, which the caller can mend. */
export class ReportError extends Error {
  override readonly name = 'ReportError';

  constructor(readonly problems: readonly ReportProblem[]) {
    super(problems.map(({ text }) => text).join('\n'));
  }
}

/** @internal */
export function publicProblem(problem: Problem): ReportProblem {
  return { severity: problem.severity, text: problemText(problem) };
}

/** @internal */
export function rethrow(thrown: unknown): never {
  throw thrown instanceof BandwrightError ? new ReportError(thrown.problems.map(publicProblem)) : thrown;
}

/** @internal */
export function refuse(text: string): never {
  throw new ReportError([{ severity: 'error', text }]);
}
