import { mkdir } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { FORMATS, type Format } from '../export/formats.ts';
import { dataArgument } from './data-argument.ts';
import { UsageError } from './exit-status.ts';
import { onFile } from './file-error.ts';
import type { Desk, Job } from './job.ts';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output.ts';
import { sendToPrinter } from './printer.ts';

const BINARY: readonly Format[] = ['pdf', 'xlsx'];
const OTHER_ENDINGS: Readonly<Record<string, Format>> = { '': 'pdf', htm: 'html', prn: 'txt' };

export function formatOf({ format, output = '' }: Job): Format {
  const ending = extname(output).slice(1).toLowerCase();
  const chosen = format ?? (Object.hasOwn(FORMATS, ending) ? (ending as Format) : OTHER_ENDINGS[ending]);
  if (typeof chosen === 'string') return chosen;
  throw new UsageError(
    `Cannot write a ".${ending}" file. End the name in one of ${Object.keys(FORMATS).join(', ')}, or give --format.`,
  );
}

/** Checks where a job's output goes before any work is done, and gives the desk that puts it there. */
export async function openDesk(job: Job, progress: Desk['progress']): Promise<Desk> {
  const { library, memo, db, output, splitBy, print } = job;
  const inputs = [
    library,
    ...(memo === undefined ? [] : [memo]),
    ...(job.plugin ?? []),
    ...db.map((written) => dataArgument(written).path),
  ];
  if (output !== undefined && splitBy === undefined) await checkOutput(output, inputs);
  checkDestination(job);
  return {
    progress,
    async deliver(path, chunks) {
      if (path !== undefined && splitBy !== undefined) {
        await onFile('write', path, () => mkdir(dirname(path), { recursive: true }));
        await checkOutput(path, inputs);
      }
      if (path !== undefined) await writeOutput(path, chunks);
      if (print !== undefined) await sendToPrinter(chunks, print === true ? undefined : print);
    },
  };
}

function checkDestination(job: Job): void {
  const { output, splitBy, print } = job;
  const format = formatOf(job);
  if (output === undefined && print === undefined)
    throw new UsageError('Say where the report goes: -o FILE, or --print.');
  if (print !== undefined && format !== 'pdf' && format !== 'txt') {
    throw new UsageError(`A printer takes no ${format} file. Print a PDF or plain text.`);
  }
  if (splitBy !== undefined && output !== undefined && !output.includes('{')) {
    throw new UsageError('With --split-by each file needs its own name. Put a placeholder in it: -o "out/{Name}.pdf".');
  }
  if (output === STANDARD_OUTPUT && process.stdout.isTTY && BINARY.includes(format)) {
    throw new UsageError(
      `A ${format} file cannot be shown in a terminal. Redirect the output, or give -o a file name.`,
    );
  }
}
