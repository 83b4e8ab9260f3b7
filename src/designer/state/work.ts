import { createStore } from 'zustand/vanilla';
import type { Source } from '../../model/report.ts';
import { dataStore } from './data.ts';
import { documentStore } from './document.ts';
import { runOptionsStore } from './run-options.ts';

export interface Halt {
  readonly cause: 'cancelled' | 'crashed';
  /** What was being read. Nothing may read these again while the halt lasts. */
  readonly sources: readonly Source[];
}

export interface WorkState {
  /** For how many whole seconds the engine has not answered. */
  readonly silentSeconds: number;
  /** Set from the end of a worker until the next edit, or until the report is asked for. */
  readonly halt?: Halt;
}

export const workStore = createStore<WorkState>(() => ({ silentSeconds: 0 }));

/** All that asks the engine follows the options, and so asks again. */
export function runAgain(): void {
  runOptionsStore.setState((options) => ({ ...options }));
}

function liftHalt(): void {
  if (workStore.getState().halt) workStore.setState({ halt: undefined });
}

documentStore.subscribe((now, before) => {
  if (now.library !== before.library || now.reportIndex !== before.reportIndex) liftHalt();
});
dataStore.subscribe(liftHalt);
runOptionsStore.subscribe(liftHalt);
