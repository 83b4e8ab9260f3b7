import type { Redis } from 'ioredis';
import { BandwrightError } from '../../model/problem.ts';
import { UsageError } from '../exit-status.ts';
import type { Job } from '../job.ts';
import { importOptional } from '../optional-package.ts';

export const QUEUE_NAME = 'bandwright';

export interface QueuedJob {
  readonly job: Job;
  /** Where the batch was started. The job's paths count from there. */
  readonly folder: string;
}

export interface QueueServer {
  readonly bullmq: typeof import('bullmq');
  readonly connection: Redis;
  /** Rejects when the server has been out of reach for too long. */
  readonly lost: Promise<never>;
}

const RETRY_MILLISECONDS = 1000;
const MOST_RETRIES = 60;

export async function connectToQueue(url: string): Promise<QueueServer> {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address?.host || !/^rediss?:$/.test(address.protocol))
    throw new UsageError('Write --queue as redis://HOST:PORT.');
  const bullmq = await importOptional('bullmq', '--queue', () => import('bullmq'));
  const { Redis } = await importOptional('ioredis', '--queue', () => import('ioredis'));

  let wasReady = false;
  let cause = 'no answer';
  const retryStrategy = (retries: number): number | null =>
    wasReady && retries <= MOST_RETRIES ? RETRY_MILLISECONDS : null;
  const connection = new Redis(url, { maxRetriesPerRequest: null, retryStrategy });
  connection.on('error', ({ message }) => {
    cause = message || cause;
  });
  // The message leaves out the rest of the URL, which may hold a password.
  const lost = new Promise<never>((_, reject) => {
    connection.once('end', () => {
      reject(new BandwrightError(`Redis at ${address.host} cannot be reached: ${cause}. Start it, or mend --queue.`));
    });
  });
  await Promise.race([lost, new Promise((ready) => connection.once('ready', ready))]);
  wasReady = true;
  return { bullmq, connection, lost };
}
