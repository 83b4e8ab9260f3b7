import { transferHandlers } from 'comlink';
import { BandwrightError, type Problem, problemsOf } from '../../model/problem.ts';

/** Comlink keeps only an error's message. Once both threads have called this, it keeps the problems. */
export function carryProblems(): void {
  const standard = transferHandlers.get('throw');
  if (!standard) throw new Error('Comlink has no handler for what is thrown.');
  transferHandlers.set('throw', {
    canHandle: standard.canHandle,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      // WebAssembly that has trapped cannot be trusted again. Reporting it has the worker replaced.
      if (value instanceof WebAssembly.RuntimeError) reportError(value);
      return [problemsOf(value), []];
    },
    deserialize: (problems) => {
      throw new BandwrightError(problems as Problem[]);
    },
  });
}
