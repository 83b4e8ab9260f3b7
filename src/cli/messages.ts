import { type Problem, problemText } from '../model/problem.ts';
import { EXIT_STATUS } from './exit-status.ts';
import { failureOf } from './failure.ts';
import type { Outcome } from './job.ts';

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
export function printOutcome({ status, problems, wrongUsage }: Outcome): number {
  printProblems(problems);
  if (status === 'error') return wrongUsage ? EXIT_STATUS.wrongUsage : EXIT_STATUS.failed;
  return status === 'cancelled' ? EXIT_STATUS.interrupted : EXIT_STATUS.done;
}

export function printFailure(thrown: unknown): number {
  return printOutcome(failureOf(thrown));
}
