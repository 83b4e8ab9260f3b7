import { suggestedName } from './names.ts';
import { bandLabel, elementAt, enclosureOf, lastIndex, type Path, pathText } from './paths.ts';
import type { Report } from './report.ts';

/** Offsets into an expression's text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What a program needs to offer a problem's cure. */
export type Remedy =
  /** A join repeats the rows of a total. `key` tells them apart, if their table has one. */
  | { readonly kind: 'repeats'; readonly cause: string; readonly key?: string }
  /** A required parameter awaits its value. */
  | { readonly kind: 'answer'; readonly name: string; readonly label: string; readonly form: string }
  /** A data file can be read in several ways; `key` is the option that takes a choice's value. */
  | {
      readonly kind: 'choose';
      readonly cause: string;
      readonly key: string;
      readonly choices: readonly { value: string; label: string }[];
    }
  /** The name that was probably meant. */
  | { readonly kind: 'respell'; readonly name: string }
  | { readonly kind: 'widen'; readonly width: number }
  | { readonly kind: 'move'; readonly onto: 'page' | 'column'; readonly x: number; readonly width: number }
  /** The height that the element's line needs. */
  | { readonly kind: 'grow'; readonly height: number };

/** Plain data, so that it can cross from a worker. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  /** The cause and the cure, in whole sentences. */
  readonly message: string;
  /** The place in words: `Report "Sales", Record, line 1, field 2`. */
  readonly place?: string;
  /** The same place, from its report. */
  readonly path?: Path;
  readonly span?: Span;
  /** How many records it arose for, where that is more than one. */
  readonly count?: number;
  readonly remedy?: Remedy;
}

/** A failure that the user can mend. Anything else that is thrown is a bug of ours. */
export class BandwrightError extends Error {
  override readonly name = 'BandwrightError';
  readonly problems: readonly Problem[];

  constructor(cause: string | readonly Problem[]) {
    const problems = typeof cause === 'string' ? [{ severity: 'error', message: cause } as const] : cause;
    super(problems.map(problemText).join('\n'));
    this.problems = problems.map(withRespelling);
  }
}

/** Names of every kind are suggested in the same words, so each gets its remedy here. */
function withRespelling(problem: Problem): Problem {
  const name = problem.remedy ? undefined : suggestedName(problem.message);
  return name === undefined ? problem : { ...problem, remedy: { kind: 'respell', name } };
}

export function problemsOf(thrown: unknown): readonly Problem[] {
  if (thrown instanceof BandwrightError) return thrown.problems;
  return [{ severity: 'error', message: thrown instanceof Error ? thrown.message : String(thrown) }];
}

export function problemText({ place, span, message, count }: Problem): string {
  const where = [place, span && `character ${span.start + 1}`].filter(Boolean).join(', ');
  const times = count === undefined ? '' : ` (${count} times)`;
  return `${where && `${where}: `}${message}${times}`;
}

export function describePlace(report: Report, path: Path): string {
  return [`Report "${report.name}"`, ...placeSteps(report, path)].join(', ');
}

function placeSteps(report: Report, path: Path): string[] {
  const { band, line, element } = enclosureOf(path);
  if (!band) return settingSteps(report, path);
  const steps = [`${bandLabel(report, band)} band`];
  if (line) steps.push(`line ${lastIndex(line) + 1}`);
  if (element) steps.push(`element ${lastIndex(element) + 1} (${elementAt(report, element)?.type})`);
  const key = path.slice((element ?? line ?? band).length);
  return key.length > 0 ? [...steps, pathText(key)] : steps;
}

/** Outside the bands, things go by their names. */
function settingSteps({ fields, groups, source }: Report, path: Path): string[] {
  const [key, index, inner] = path;
  if (key === 'fields') return [`calculated field "${fields[Number(index)]?.name}"`];
  if (key === 'groups') return [`group "${groups[Number(index)]?.name}"`, pathText(path.slice(2))];
  if (key === 'sort') return [`sort key ${Number(index) + 1}`];
  if (index === 'joins' && key === 'source') return [`join to "${source.joins[Number(inner)]?.table}"`];
  return path.length > 0 ? [pathText(path)] : [];
}

export function errorAt(report: Report, path: Path, message: string, span?: Span): BandwrightError {
  return new BandwrightError([{ severity: 'error', message, place: describePlace(report, path), path, span }]);
}

/** Runs a step, and gives `path` as the place of any problem that it raises without one. */
export function locating<Result>(report: Report, path: Path, step: () => Result): Result {
  try {
    return step();
  } catch (thrown) {
    if (!(thrown instanceof BandwrightError)) throw thrown;
    const place = describePlace(report, path);
    throw new BandwrightError(thrown.problems.map((problem) => ({ place, path, ...problem })));
  }
}
