import { transferHandlers } from 'comlink';
import { BandwrightError, type Problem, problemsOf } from '../../model/problem.ts';

/** Comlink keeps only an error's message. Once both threads have called this, it keeps the problems. */
export function carryProblems(): void {
  const standard = transferHandlers.get('throw');
  if (!standard) throw new Error('Comlink has no handler for what is thrown.');
  transferHandlers.set('throw', {
    canHandle: standard.canHandle,
    serialize: (thrown) => [problemsOf((thrown as { value: unknown }).value), []],
    deserialize: (problems) => {
      throw new BandwrightError(problems as Problem[]);
    },
  });
}
