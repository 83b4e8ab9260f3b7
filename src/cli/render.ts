import { extname } from 'node:path';
import { dataArgument } from './data-argument.ts';
import { UsageError } from './exit-status.ts';
import type { Job } from './job.ts';
import { JobPool } from './job-pool.ts';
import { printOutcome } from './messages.ts';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output.ts';

export type RenderOptions = Omit<Job, 'library' | 'report'>;

export async function render(job: Job): Promise<void> {
  const { library, memo, db, output } = job;
  await checkOutput(output, [
    library,
    ...(memo === undefined ? [] : [memo]),
    ...db.map((written) => dataArgument(written).path),
  ]);
  checkTakesPdf(output);

  const interruption = new AbortController();
  process.once('SIGINT', () => interruption.abort());
  const pool = new JobPool(1);
  process.exitCode = printOutcome(await pool.run(job, { write: writeOutput }, interruption.signal));
  await pool.close();
}

function checkTakesPdf(output: string): void {
  if (output === STANDARD_OUTPUT && process.stdout.isTTY) {
    throw new UsageError('A PDF cannot be shown in a terminal. Redirect the output, or give -o a file name.');
  }
  const ending = extname(output).toLowerCase();
  if (ending !== '' && ending !== '.pdf') {
    throw new UsageError(`Cannot write a "${ending}" file. Give -o a name that ends in ".pdf".`);
  }
}
