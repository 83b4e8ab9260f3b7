import { isJsonObject } from './json-text.ts';

type WrittenLibrary = Record<string, unknown>;

/** Rewrites a file of version `from` for the next version. It is given unchecked JSON, and passes on what it does not know. */
export interface Migration {
  readonly from: number;
  readonly apply: (written: WrittenLibrary) => WrittenLibrary;
}

/** One step for each version before `FORMAT_VERSION`. A released step never changes. */
export const MIGRATIONS: readonly Migration[] = [];

/** Takes a written library through every step from its own version on. */
export function migrate(written: unknown, steps: readonly Migration[]): unknown {
  if (!isJsonObject(written)) return written;
  const step = steps.find(({ from }) => from === written.version);
  return step ? migrate({ ...step.apply(written), version: step.from + 1 }, steps) : written;
}
