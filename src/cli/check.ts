import type { Reading } from '../engine/data/files/reading.ts';
import type { Engine } from '../engine/engine.ts';
import { proofLayout } from '../engine/proofing.ts';
import type { RunOptions } from '../engine/run-options.ts';
import { syntaxProblems } from '../engine/syntax-problems.ts';
import { type Library, parametersOf } from '../model/library.ts';
import { findNamed } from '../model/names.ts';
import type { Answers } from '../model/parameter.ts';
import { type Problem, problemsOf, problemText } from '../model/problem.ts';
import type { Report } from '../model/report.ts';
import { EXIT_STATUS, UsageError } from './exit-status.ts';
import { openEngine, openLibrary } from './input.ts';
import { printProblems } from './messages.ts';
import { runOptionsOf } from './run-job.ts';

export interface CheckOptions extends Reading {
  readonly db?: readonly string[];
  readonly param?: Answers;
  readonly assets?: string;
  readonly plugin?: readonly string[];
  readonly strict?: boolean;
}

export async function check(libraryPath: string, { db = [], ...options }: CheckOptions): Promise<void> {
  const library = await openLibrary(libraryPath);
  const asked = library.reports.flatMap((report) => parametersOf(library, report));
  const stray = Object.keys(options.param ?? {}).find((name) => !findNamed(asked, name));
  if (stray !== undefined) throw new UsageError(`No report has a parameter "${stray}". Check its spelling.`);

  const engine = await openEngine(db, options);
  const runOptions = await runOptionsOf({ ...options, db, library: libraryPath });
  const found = engine.dataWarnings();
  for (const report of library.reports) {
    const own = db.length > 0 ? await tryOut(engine, library, report, runOptions) : syntaxProblems(library, report);
    found.push(...own, ...proofLayout(report, library.styles));
  }
  // A fault in something that reports share is met once in each.
  const problems = [...new Map(found.map((problem) => [problemText(problem), problem])).values()];
  printProblems(problems);
  if (problems.some(({ severity }) => options.strict || severity === 'error')) process.exitCode = EXIT_STATUS.failed;
}

/** Draws every page. A required parameter that was not given is unknown. */
async function tryOut(
  engine: Engine,
  library: Library,
  report: Report,
  options: RunOptions,
): Promise<readonly Problem[]> {
  const parameters = parametersOf(library, report);
  const given = Object.entries(options.answers ?? {}).filter(([name]) => findNamed(parameters, name));
  const answered = given.map(([name]) => ({ name }));
  const blank = parameters.filter(
    (parameter) => parameter.default === undefined && !findNamed(answered, parameter.name),
  );
  const answers = Object.fromEntries([...given, ...blank.map(({ name }) => [name, null])]);
  try {
    const run = await engine.run(library, report, { ...options, answers });
    const pageCount = await run.paginate();
    for (let index = 0; index < pageCount; index++) await run.page(index);
    return run.warnings();
  } catch (thrown) {
    return problemsOf(thrown);
  }
}
