import type { MessagePort } from 'node:worker_threads';
import { type Endpoint, wrap } from 'comlink';
import { failureOf } from './failure.ts';
import type { Desk, Job, Outcome } from './job.ts';
import { runJob } from './run-job.ts';

export interface Task {
  readonly job: Job;
  readonly desk: MessagePort;
}

export default function runTask({ job, desk }: Task): Promise<Outcome> {
  return runJob(job, wrap<Desk>(desk as unknown as Endpoint)).catch(failureOf);
}
