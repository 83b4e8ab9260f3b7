import type { Reading } from '../engine/data/files/reading.ts';
import type { Format, PageRange, TextOptions } from '../export/formats.ts';
import type { Answers } from '../model/parameter.ts';
import type { Problem } from '../model/problem.ts';

// Plain data, so that it can cross to a thread or a queue.

/** One run of one report. Its keys are the options of `render`. */
export interface Job extends Reading {
  readonly library: string;
  readonly report?: string;
  readonly db: readonly string[];
  /** Left out only where it goes to a printer. */
  readonly output?: string;
  readonly format?: Format;
  readonly param?: Answers;
  /** `false` for none. */
  readonly filter?: string | false;
  readonly pages?: PageRange;
  readonly copies?: number;
  readonly summary?: boolean;
  readonly testPattern?: boolean;
  readonly today?: string;
  readonly memo?: string;
  readonly assets?: string;
  readonly plugin?: readonly string[];
  readonly accessLevel?: number;
  readonly splitBy?: string;
  /** `true` for the default printer. */
  readonly print?: string | true;
  /** In seconds. */
  readonly timeout?: number;
  readonly strict?: boolean;
  readonly textWidth?: number;
  readonly textLength?: number;
  readonly textEncoding?: TextOptions['encoding'];
  readonly lineEnd?: TextOptions['lineEnd'];
}

export interface Outcome {
  readonly status: 'completed' | 'cancelled' | 'error';
  readonly problems: readonly Problem[];
  readonly pages?: number;
  readonly records?: number;
  /** Set where the job itself was wrongly put, whatever the files hold. */
  readonly wrongUsage?: boolean;
}

/** What a job leaves to the main thread, which is never stopped halfway. */
export interface Desk {
  /** Writes a file, or prints it, or both. */
  deliver(path: string | undefined, chunks: readonly Uint8Array[]): Promise<void>;
  /** From 0 to 100. */
  progress(percent: number): void;
}
