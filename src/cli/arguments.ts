import { InvalidArgumentError } from 'commander';
import { type PageRange, parsePageRange } from '../export/formats.ts';

// Commander calls each of these with an option's text and what its earlier uses gave.

const HIGHEST_PORT = 65_535;

export function wholeNumber(written: string): number {
  if (/^\d+$/.test(written)) return Number(written);
  throw new InvalidArgumentError('Give a whole number.');
}

export function countingNumber(written: string): number {
  if (/^[1-9]\d*$/.test(written)) return Number(written);
  throw new InvalidArgumentError('Give a whole number from 1.');
}

export function pageRange(written: string): PageRange {
  const range = parsePageRange(written);
  if (range) return range;
  throw new InvalidArgumentError('Write it as 2-5, 3 or 4-.');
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

type GivenParameters = Readonly<Record<string, readonly string[]>>;

/** A name given again gains a further value. */
export function nameAndValue(written: string, earlier: GivenParameters = {}): GivenParameters {
  const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(written) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  const known = Object.entries(earlier).find(([other]) => other.toLowerCase() === name.toLowerCase());
  const [key, values] = known ?? [name, []];
  return { ...earlier, [key]: [...values, value] };
}
