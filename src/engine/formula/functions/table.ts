import { CHOICE_FUNCTIONS } from './choice.ts';
import { DATE_FUNCTIONS } from './dates.ts';
import type { Category, FunctionDefinition, ScalarEntry, TotalEntry } from './definition.ts';
import { NUMBER_FUNCTIONS } from './numbers.ts';
import { PRINTING_FUNCTIONS } from './printing.ts';
import { RUN_FUNCTIONS } from './run.ts';
import { SEARCHING_FUNCTIONS } from './searching.ts';
import { TEXT_FUNCTIONS } from './text.ts';
import { TOTAL_FUNCTIONS } from './totals.ts';

function listed(category: Category, entries: readonly (ScalarEntry | TotalEntry)[]): FunctionDefinition[] {
  return entries.map(({ takes, ...entry }) => {
    const listing = { category, signature: `${entry.name}(${takes.written})`, parametersFor: takes.parametersFor };
    return 'accumulate' in entry ? { ...entry, ...listing, kind: 'total' } : { ...entry, ...listing, kind: 'scalar' };
  });
}

/** Every function of the language: for the type checker, the editor and the reference alike. */
export const FUNCTIONS: readonly FunctionDefinition[] = [
  ...listed('Totals', TOTAL_FUNCTIONS),
  ...listed('Choice', CHOICE_FUNCTIONS),
  ...listed('Text', [...TEXT_FUNCTIONS, ...SEARCHING_FUNCTIONS, ...PRINTING_FUNCTIONS]),
  ...listed('Numbers', NUMBER_FUNCTIONS),
  ...listed('Dates', DATE_FUNCTIONS),
  ...listed('The run', RUN_FUNCTIONS),
];

const BY_NAME = new Map(
  FUNCTIONS.flatMap((entry) => [entry.name, ...(entry.aliases ?? [])].map((name) => [name, entry] as const)),
);

export const FUNCTION_NAMES: readonly string[] = [...BY_NAME.keys()];

/** By any of its names, in any letter case, with `_` for `-`. */
export function findFunction(name: string): FunctionDefinition | undefined {
  return BY_NAME.get(name.toUpperCase().replaceAll('_', '-'));
}
