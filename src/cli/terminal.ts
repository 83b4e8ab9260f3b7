import { createInterface } from 'node:readline/promises';
import type { Answers } from '../model/parameter.ts';
import type { Problem } from '../model/problem.ts';
import { oneLine } from './messages.ts';

const BAR_WIDTH = 30;

/** Draws nothing unless standard error is a terminal. */
export class ProgressBar {
  private readonly isShown: boolean;

  constructor(quiet: boolean) {
    this.isShown = !quiet && process.stderr.isTTY;
  }

  show(percent: number): void {
    const filled = Math.round((BAR_WIDTH * percent) / 100);
    if (this.isShown) process.stderr.write(`\r${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${percent}%`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
  }
}

/** Asks for the parameters whose absence is all that is wrong. `undefined` where there is nobody to ask, or no answer. */
export async function askForParameters(
  problems: readonly Problem[],
  interruption: AbortController,
): Promise<Answers | undefined> {
  const awaited = problems.flatMap(({ remedy }) => (remedy?.kind === 'answer' ? [remedy] : []));
  if (awaited.length === 0 || awaited.length < problems.length || !process.stdin.isTTY || !process.stderr.isTTY)
    return undefined;
  const prompt = createInterface({ input: process.stdin, output: process.stderr });
  // Ctrl+C and Ctrl+D both close it.
  const giveUp = (): void => interruption.abort();
  prompt.once('close', giveUp);
  const answers: [string, string][] = [];
  try {
    for (const { name, label, form } of awaited) {
      answers.push([name, await prompt.question(oneLine(`${label} (${form}): `), { signal: interruption.signal })]);
    }
    return Object.fromEntries(answers);
  } catch {
    return undefined;
  } finally {
    prompt.off('close', giveUp).close();
  }
}
