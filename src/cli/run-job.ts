import { basename, dirname } from 'node:path';
import { exportPdf } from '../export/export-pdf.ts';
import { openAssetsFolder } from './assets-folder.ts';
import { chooseReport, openEngine, openLibrary, withMemoFile } from './input.ts';
import type { Desk, Job, Outcome } from './job.ts';
import { nodeHost } from './node-host.ts';

export async function runJob(job: Job, desk: Desk): Promise<Outcome> {
  const saved = await openLibrary(job.library);
  const library = job.memo === undefined ? saved : await withMemoFile(saved, job.memo);
  const report = chooseReport(library, job.library, job.report);
  const engine = await openEngine(job.db, job);
  const run = await engine.run(library, report, {
    answers: job.param,
    today: job.today,
    accessLevel: job.accessLevel,
    readAsset: await openAssetsFolder(job.assets ?? dirname(job.library)),
    libraryFile: basename(job.library),
  });
  await desk.write(job.output, await exportPdf(run, nodeHost));
  return { status: 'completed', problems: [...engine.dataWarnings(), ...run.warnings()] };
}
