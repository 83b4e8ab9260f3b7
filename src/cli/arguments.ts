import { InvalidArgumentError } from 'commander';

// Commander calls each of these with an option's text and what its earlier uses gave.

const HIGHEST_PORT = 65_535;

export function wholeNumber(written: string): number {
  if (/^\d+$/.test(written)) return Number(written);
  throw new InvalidArgumentError('Give a whole number.');
}

export function seconds(written: string): number {
  if (Number(written) > 0) return Number(written);
  throw new InvalidArgumentError('Give a number of seconds above 0.');
}

export function portNumber(written: string): number {
  if (/^\d+$/.test(written) && Number(written) <= HIGHEST_PORT) return Number(written);
  throw new InvalidArgumentError(`Give a number up to ${HIGHEST_PORT}.`);
}

/** Commander would keep the last of several and drop the others unsaid. */
export function justOnce(written: string, earlier: string | undefined): string {
  if (earlier === undefined) return written;
  throw new InvalidArgumentError('Give this option only once.');
}

export function repeatable(written: string, earlier: readonly string[] = []): string[] {
  return [...earlier, written];
}

export type GivenParameters = Readonly<Record<string, readonly string[]>>;

/** A name given again gains a further value. */
export function nameAndValue(written: string, earlier: GivenParameters = {}): GivenParameters {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(written) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  const known = Object.entries(earlier).find(([other]) => other.toLowerCase() === name.toLowerCase());
  const [key, values] = known ?? [name, []];
  return { ...earlier, [key]: [...values, value] };
}
