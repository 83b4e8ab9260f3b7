import { createStore } from 'zustand/vanilla';
import type { RunOptions } from '../../engine/run-options.ts';

export type RunOptionsState = Pick<RunOptions, 'answers' | 'today' | 'accessLevel'>;

/** What reports are tried out with. It goes with every job, and is not saved in the library. */
export const runOptionsStore = createStore<RunOptionsState>(() => ({}));
