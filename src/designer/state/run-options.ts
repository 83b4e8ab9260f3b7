import { createStore } from 'zustand/vanilla';
import type { RunOptions } from '../../engine/run-options.ts';
import { parametersOf } from '../../model/library.ts';
import type { Answers, Parameter } from '../../model/parameter.ts';
import { currentReport, documentStore, type Snapshot } from './document.ts';

export type RunOptionsState = Pick<RunOptions, 'answers' | 'today' | 'accessLevel'>;

/** What reports are tried out with. It goes with every job, and is not saved in the library. */
export const runOptionsStore = createStore<RunOptionsState>(() => ({}));

/** The current report's parameters, and those of the library that it does not hide. */
function askedParameters(state: Snapshot): Parameter[] {
  const report = currentReport(state);
  return report ? parametersOf(state.library, report) : [];
}

export function setAnswer(name: string, answer: Answers[string] | undefined): void {
  const { [name]: _earlier, ...others } = runOptionsStore.getState().answers ?? {};
  runOptionsStore.setState({ answers: answer === undefined ? others : { ...others, [name]: answer } });
}

// An answer ends with its parameter, so that it is never given to another of the same name.
documentStore.subscribe((state) => {
  const asked = askedParameters(state).map(({ name }) => name);
  for (const name of Object.keys(runOptionsStore.getState().answers ?? {})) {
    if (!asked.includes(name)) setAnswer(name, undefined);
  }
});
