import { type Problem, problemsOf, problemText } from '../model/problem.ts';
import { EXIT_STATUS, UsageError } from './exit-status.ts';

export function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) {
    // Messages quote users' text, which must neither break the line nor steer the terminal.
    process.stderr.write(`${problem.severity}: ${problemText(problem).replace(/\p{Cc}+/gu, ' ')}\n`);
  }
}

/** Returns the exit status. */
export function printFailure(thrown: unknown): number {
  printProblems(problemsOf(thrown));
  return thrown instanceof UsageError ? EXIT_STATUS.wrongUsage : EXIT_STATUS.failed;
}
