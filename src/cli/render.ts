import { basename, dirname, extname } from 'node:path';
import { exportPdf } from '../export/export-pdf.ts';
import type { Library } from '../model/library.ts';
import { findNamed, suggestName } from '../model/names.ts';
import { BandwrightError } from '../model/problem.ts';
import type { Report } from '../model/report.ts';
import type { GivenParameters } from './arguments.ts';
import { openAssetsFolder } from './assets-folder.ts';
import { EXIT_STATUS, UsageError } from './exit-status.ts';
import { dataArgument, openEngine, openLibrary, withMemoFile } from './input.ts';
import { printProblems } from './messages.ts';
import { nodeHost } from './node-host.ts';
import { checkOutput, STANDARD_OUTPUT, writeOutput } from './output.ts';

export interface RenderOptions {
  readonly db: readonly string[];
  readonly output: string;
  readonly param?: GivenParameters;
  readonly today?: string;
  readonly memo?: string;
  readonly assets?: string;
  readonly accessLevel?: number;
}

export async function render(
  libraryPath: string,
  name: string | undefined,
  { db, output, param, today, memo, assets, accessLevel }: RenderOptions,
): Promise<void> {
  await checkOutput(output, [
    libraryPath,
    ...(memo === undefined ? [] : [memo]),
    ...db.map((written) => dataArgument(written).path),
  ]);
  checkTakesPdf(output);
  const saved = await openLibrary(libraryPath);
  const library = memo === undefined ? saved : await withMemoFile(saved, memo);
  const report = chooseReport(library, libraryPath, name);
  const engine = await openEngine(db, {});
  const run = await engine.run(library, report, {
    answers: param,
    today,
    accessLevel,
    readAsset: await openAssetsFolder(assets ?? dirname(libraryPath)),
    libraryFile: basename(libraryPath),
  });
  // Not sooner: a handler gets no turn during a query, where only the default action can end the process.
  process.once('SIGINT', () => process.exit(EXIT_STATUS.interrupted));
  const pdf = await exportPdf(run, nodeHost);
  await writeOutput(output, pdf);
  printProblems(run.warnings());
}

function checkTakesPdf(output: string): void {
  if (output === STANDARD_OUTPUT && process.stdout.isTTY) {
    throw new UsageError('A PDF cannot be shown in a terminal. Redirect the output, or give -o a file name.');
  }
  const ending = extname(output).toLowerCase();
  if (ending !== '' && ending !== '.pdf') {
    throw new UsageError(`Cannot write a "${ending}" file. Give -o a name that ends in ".pdf".`);
  }
}

function chooseReport({ reports }: Library, libraryPath: string, name: string | undefined): Report {
  const [first] = reports;
  if (!first) throw new BandwrightError(`"${libraryPath}" holds no report. Make one with "bandwright new".`);
  const names = reports.map((report) => report.name);
  if (name === undefined) {
    if (reports.length === 1) return first;
    const listed = names.map((each) => `"${each}"`).join(', ');
    throw new UsageError(`"${libraryPath}" holds several reports. Name one after the library: ${listed}.`);
  }
  const report = findNamed(reports, name);
  if (!report) throw new BandwrightError(`"${libraryPath}" has no report "${name}". ${suggestName(name, names)}`);
  return report;
}
