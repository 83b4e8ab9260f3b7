import { type Problem, problemsOf, problemText } from '../model/problem.ts';
import { EXIT_STATUS, UsageError } from './exit-status.ts';

/** Users' text must neither break the line nor steer the terminal. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

export function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) {
    process.stderr.write(`${problem.severity}: ${oneLine(problemText(problem))}\n`);
  }
}

/** Returns the exit status. */
export function printFailure(thrown: unknown): number {
  printProblems(problemsOf(thrown));
  return thrown instanceof UsageError ? EXIT_STATUS.wrongUsage : EXIT_STATUS.failed;
}
