import { setFlagsFromString } from 'node:v8';
import { MessageChannel } from 'node:worker_threads';
import { type Endpoint, expose } from 'comlink';
import { Piscina } from 'piscina';
import { BandwrightError } from '../model/problem.ts';
import { failureOf } from './failure.ts';
import { errorCode } from './file-error.ts';
import type { Desk, Job, Outcome } from './job.ts';
import type { Task } from './job-thread.ts';

/** A timer set for longer would fire at once. */
const LONGEST_WAIT = 2 ** 31 - 1;
/** Room for the objects of many pages, so that few live long enough to be copied. */
const resourceLimits = { maxYoungGenerationSizeMb: 72 };
/** Node cannot exit while it optimises SQLite, which takes longer than a short run. Long queries still earn it. */
const PATIENT_OPTIMISER = '--wasm-tiering-budget=100000000';

/** Runs jobs on threads. SQLite cannot be interrupted, so a job is stopped by ending its thread. */
export class JobPool {
  private readonly threads: Piscina<Task, Outcome>;

  constructor(size: number) {
    setFlagsFromString(PATIENT_OPTIMISER);
    const filename = new URL('./job-thread.js', import.meta.url).href;
    this.threads = new Piscina({ filename, minThreads: size, maxThreads: size, resourceLimits });
  }

  async run(job: Job, desk: Desk, cancel: AbortSignal): Promise<Outcome> {
    const { port1, port2 } = new MessageChannel();
    expose(desk, port1 as unknown as Endpoint);
    const timeout =
      job.timeout === undefined ? [] : [AbortSignal.timeout(Math.min(Math.ceil(job.timeout * 1000), LONGEST_WAIT))];
    const signal = AbortSignal.any([cancel, ...timeout]);
    try {
      return await this.threads.run({ job, desk: port2 }, { signal, transferList: [port2] });
    } catch (thrown) {
      if (cancel.aborted) return { status: 'cancelled', problems: [] };
      return failureOf(timeout[0]?.aborted ? tookTooLong(job) : explained(thrown));
    } finally {
      port1.close();
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}

function tookTooLong({ timeout }: Job): BandwrightError {
  return new BandwrightError(
    `The run was stopped at its time limit of ${timeout} s. Check its SQL and joins, or raise --timeout.`,
  );
}

function explained(thrown: unknown): unknown {
  if (errorCode(thrown) !== 'ERR_WORKER_OUT_OF_MEMORY') return thrown;
  return new BandwrightError('The run ran out of memory. Check its SQL and joins, or print fewer records at a time.');
}
