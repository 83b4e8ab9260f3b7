import type { Reading } from '../engine/data/files/reading.ts';
import type { Problem } from '../model/problem.ts';
import type { GivenParameters } from './arguments.ts';

// Plain data, so that it can cross to a thread.

/** One run of one report, with the options of `render`. */
export interface Job extends Reading {
  readonly library: string;
  readonly report?: string;
  readonly db: readonly string[];
  readonly output: string;
  readonly param?: GivenParameters;
  readonly today?: string;
  readonly memo?: string;
  readonly assets?: string;
  readonly accessLevel?: number;
  /** In seconds. */
  readonly timeout?: number;
}

export interface Outcome {
  readonly status: 'completed' | 'cancelled' | 'error';
  readonly problems: readonly Problem[];
  /** Set where the job itself was wrongly put, whatever the files hold. */
  readonly wrongUsage?: boolean;
}

/** What a job leaves to the main thread, which is never stopped halfway. */
export interface Desk {
  write(path: string, chunks: readonly Uint8Array[]): Promise<void>;
}
