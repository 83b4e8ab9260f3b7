import { basename, dirname } from 'node:path';
import type { Run } from '../engine/run.ts';
import type { RunOptions } from '../engine/run-options.ts';
import { exportRun } from '../export/export-run.ts';
import { nodeHost } from '../host/node-host.ts';
import { BandwrightError, type Problem } from '../model/problem.ts';
import { openAssetsFolder } from './assets-folder.ts';
import { chooseReport, openEngine, openLibrary, withMemoFile } from './input.ts';
import type { Desk, Job, Outcome } from './job.ts';
import { formatOf } from './job-desk.ts';
import { loadPlugins } from './plugins.ts';
import { SplitNames } from './split-names.ts';

const STRICT: Problem = { severity: 'error', message: 'With --strict a warning is a failure. Mend its cause.' };

export async function runJob(job: Job, desk: Desk): Promise<Outcome> {
  const saved = await openLibrary(job.library);
  const library = job.memo === undefined ? saved : await withMemoFile(saved, job.memo);
  const report = chooseReport(library, job.library, job.report);
  const engine = await openEngine(job.db, job);
  const whole = await engine.run(library, report, await runOptionsOf(job));
  const warnings = (): Problem[] => [...engine.dataWarnings(), ...whole.warnings()];

  const text = { width: job.textWidth, length: job.textLength, encoding: job.textEncoding, lineEnd: job.lineEnd };
  let pages = 0;
  let recordsDone = 0;
  let percent = 0;
  for (const { run, path } of filesOf(whole, job)) {
    const onProgress = (done: number, total: number): void => {
      const share = whole.recordCount === 0 ? 1 : (recordsDone + (run.recordCount * done) / total) / whole.recordCount;
      if (Math.floor(100 * share) > percent) desk.progress(Math.floor(100 * share));
      percent = Math.floor(100 * share);
    };
    const { chunks, pageCount } = await exportRun(run, nodeHost, {
      format: formatOf(job),
      pages: job.pages,
      copies: job.copies,
      text,
      onProgress,
    });
    if (job.strict && warnings().length > 0) throw new BandwrightError([...warnings(), STRICT]);
    await desk.deliver(path, chunks);
    pages += pageCount;
    recordsDone += run.recordCount;
  }
  return { status: 'completed', problems: warnings(), pages, records: whole.recordCount };
}

export async function runOptionsOf(job: Job): Promise<RunOptions> {
  return {
    answers: job.param,
    filter: job.filter === false ? '' : job.filter,
    summaryOnly: job.summary,
    testPattern: job.testPattern,
    splitBy: job.splitBy === undefined ? undefined : { group: job.splitBy, name: job.output ?? '' },
    today: job.today,
    accessLevel: job.accessLevel,
    hostFunction: await loadPlugins(job.plugin ?? []),
    readAsset: await openAssetsFolder(job.assets ?? dirname(job.library)),
    libraryFile: basename(job.library),
  };
}

function* filesOf(whole: Run, { splitBy, output }: Job): Iterable<{ run: Run; path: string | undefined }> {
  if (splitBy === undefined) {
    yield { run: whole, path: output };
    return;
  }
  const names = new SplitNames();
  for (const { run, name } of whole.parts()) yield { run, path: output && names.pathFor(name) };
}
