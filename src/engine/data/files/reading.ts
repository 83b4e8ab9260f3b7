import { BandwrightError } from '../../../model/problem.ts';

/** Settles what a CSV, workbook or JSON file leaves open. */
export interface Reading {
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly decimalMark?: '.' | ',';
  /** A WHATWG label, such as `windows-1251`. */
  readonly encoding?: string;
}

const FLAGS: Record<keyof Reading, string> = {
  dateOrder: '--date-order',
  decimalMark: '--decimal-mark',
  encoding: '--encoding',
};

/** The designer asks it; the command line prints it, with the flag that settles it. */
export function question(
  cause: string,
  key: keyof Reading,
  choices: readonly { value: string; label: string }[],
): BandwrightError {
  const cure = choices.map(({ value, label }) => `${FLAGS[key]} ${value} for ${label}`).join(', or ');
  const remedy = { kind: 'choose', cause, key, choices } as const;
  return new BandwrightError([{ severity: 'error', message: `${cause} Say which: ${cure}.`, remedy }]);
}
