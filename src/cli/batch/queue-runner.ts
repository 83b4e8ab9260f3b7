import { randomUUID } from 'node:crypto';
import { failureOf } from '../failure.ts';
import type { Job, Outcome } from '../job.ts';
import { connectToQueue, QUEUE_NAME, type QueuedJob } from './queue.ts';
import type { Runner } from './runner.ts';

/** Enough to keep any likely number of workers busy. */
const MOST_QUEUED = 256;
const KEPT = { age: 24 * 60 * 60 };

/** Hands jobs to `bandwright worker` processes. */
export async function queueRunner(url: string, onNoWorker: () => void): Promise<Runner> {
  const { bullmq, connection, lost } = await connectToQueue(url);
  const queue = new bullmq.Queue<QueuedJob, Outcome>(QUEUE_NAME, { connection });
  const events = new bullmq.QueueEvents(QUEUE_NAME, { connection });
  // A break in the connection either heals, or comes out as `lost`.
  queue.on('error', () => {});
  events.on('error', () => {});
  await events.waitUntilReady();
  if ((await queue.getWorkersCount()) === 0) onNoWorker();

  const starting = new Map<string, () => void>();
  events.on('active', ({ jobId }) => starting.get(jobId)?.());

  async function hand(job: Job, jobId: string, cancel: AbortSignal): Promise<Outcome> {
    const queued = await queue.add(
      'render',
      { job, folder: process.cwd() },
      { jobId, removeOnComplete: KEPT, removeOnFail: KEPT },
    );
    return new Promise((resolve, reject) => {
      // A job that a worker has begun cannot be removed, and is waited for.
      const withdraw = (): void => {
        queue.remove(jobId).then((removed) => removed && resolve({ status: 'cancelled', problems: [] }), reject);
      };
      if (cancel.aborted) withdraw();
      cancel.addEventListener('abort', withdraw);
      void queued
        .waitUntilFinished(events)
        .then(resolve, reject)
        .finally(() => cancel.removeEventListener('abort', withdraw));
    });
  }

  return {
    capacity: MOST_QUEUED,
    async run(job, cancel, onStart) {
      const jobId = randomUUID();
      const failedToStart = new Promise<never>((_, reject) => {
        starting.set(jobId, () => void Promise.resolve().then(onStart).catch(reject));
      });
      const outcome = await Promise.race([lost, failedToStart, hand(job, jobId, cancel)]).catch(failureOf);
      starting.delete(jobId);
      return outcome;
    },
    async close() {
      await Promise.race([lost, Promise.all([events.close(), queue.close()])]).catch(() => undefined);
      connection.disconnect();
    },
  };
}
