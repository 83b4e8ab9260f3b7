import { failureOf } from '../failure.ts';
import type { Job, Outcome } from '../job.ts';
import { openDesk } from '../job-desk.ts';
import { JobPool } from '../job-pool.ts';

/** Where a batch's jobs run. */
export interface Runner {
  /** How many jobs it should be given at once. */
  readonly capacity: number;
  /** Never rejects. `onStart` is called when work on the job begins. */
  run(job: Job, cancel: AbortSignal, onStart: () => void): Promise<Outcome>;
  close(): Promise<void>;
}

export function localRunner(threads: number): Runner {
  const pool = new JobPool(threads);
  return {
    capacity: threads,
    async run(job, cancel, onStart) {
      try {
        onStart();
        return await pool.run(job, await openDesk(job, () => {}), cancel);
      } catch (thrown) {
        return failureOf(thrown);
      }
    },
    close: () => pool.close(),
  };
}
