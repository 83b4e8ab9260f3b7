import { type Path, pathText } from './paths.ts';
import { BandwrightError, describePlace, type Problem, problemText, type Remedy } from './problem.ts';
import type { Report } from './report.ts';

interface Warning {
  readonly path: Path;
  readonly message: string;
  readonly firstRecord: number;
  readonly remedy?: Remedy;
  /** A set, because the preview draws a page any number of times. */
  readonly records: Set<number>;
}

/** Gathers the problems of one run, so that the user sees all of them at once. */
export class ProblemLog {
  private readonly errors: Problem[] = [];
  private readonly warningsByKind = new Map<string, Warning>();

  private readonly inner: { readonly log: ProblemLog; readonly path: Path }[] = [];

  constructor(private readonly report: Report) {}

  /** The step's result, or `undefined` with its errors noted. */
  attempt<Result>(step: () => Result): Result | undefined {
    try {
      return step();
    } catch (thrown) {
      if (!(thrown instanceof BandwrightError)) throw thrown;
      // A mistake in a line's style or rules is met again by each of its elements.
      const known = new Set(this.errors.map(problemText));
      this.errors.push(...thrown.problems.filter((problem) => !known.has(problemText(problem))));
      return undefined;
    }
  }

  throwErrors(): void {
    if (this.errors.length > 0) throw new BandwrightError(this.errors);
  }

  /** Warnings of one kind and place are counted, not repeated. `record` counts from 0; -1 is none. */
  warn(kind: string, path: Path, message: string, record = -1, remedy?: Remedy): void {
    const key = `${kind} ${pathText(path)}`;
    const earlier = this.warningsByKind.get(key);
    const records = (earlier?.records ?? new Set<number>()).add(record);
    const first = earlier && earlier.firstRecord <= record ? earlier : { path, message, firstRecord: record, remedy };
    this.warningsByKind.set(key, { ...first, records, remedy: widest(earlier?.remedy, remedy) ?? first.remedy });
  }

  /** Takes in the warnings of the subreport at `path`. */
  include(log: ProblemLog, path: Path): void {
    this.inner.push({ log, path });
  }

  warnings(): Problem[] {
    const inner = this.inner.flatMap(({ log, path }) =>
      log.warnings().map((warning) => ({ ...warning, path, remedy: undefined })),
    );
    return [...this.ownWarnings(), ...new Map(inner.map((warning) => [problemText(warning), warning])).values()];
  }

  private ownWarnings(): Problem[] {
    return [...this.warningsByKind.values()].map(({ path, message, firstRecord, records, remedy }) => ({
      severity: 'warning',
      message,
      path,
      remedy,
      place: describePlace(this.report, path) + (firstRecord < 0 ? '' : `, first at record ${firstRecord + 1}`),
      count: records.size > 1 ? records.size : undefined,
    }));
  }
}

/** A box is to be widened once, for all of its records. */
function widest(a: Remedy | undefined, b: Remedy | undefined): Remedy | undefined {
  if (a?.kind !== 'widen' || b?.kind !== 'widen') return undefined;
  return a.width >= b.width ? a : b;
}
