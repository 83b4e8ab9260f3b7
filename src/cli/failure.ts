import { problemsOf } from '../model/problem.ts';
import { UsageError } from './exit-status.ts';
import type { Outcome } from './job.ts';

export function failureOf(thrown: unknown): Outcome {
  return { status: 'error', problems: problemsOf(thrown), wrongUsage: thrown instanceof UsageError };
}
