import { execFile } from 'node:child_process';
import { BandwrightError } from '../model/problem.ts';
import { errorCode } from './file-error.ts';

/** No shell is involved, so a printer's name is only ever a name. */
export function sendToPrinter(chunks: readonly Uint8Array[], printer: string | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const lp = execFile('lp', printer === undefined ? [] : ['-d', printer], (error, _stdout, stderr) => {
      if (!error) resolve();
      else if (errorCode(error) === 'ENOENT')
        reject(new BandwrightError('This system has no "lp" command. Install CUPS, or write a file with -o.'));
      else
        reject(
          new BandwrightError(
            `The printer refused the job: ${stderr.trim() || error.message}. "lpstat -p" lists the printers.`,
          ),
        );
    });
    // If lp ends early, its exit status tells why.
    lp.stdin?.on('error', () => {});
    lp.stdin?.end(Buffer.concat(chunks));
  });
}
