import { instantReport } from '../engine/instant/instant-report.ts';
import { createLibrary } from '../model/library.ts';
import { writeLibrary } from '../model/library-file.ts';
import { openEngine } from './input.ts';
import { checkOutput, writeOutput } from './output.ts';

export interface NewOptions {
  readonly db: string;
  readonly table: string;
  readonly output: string;
}

export async function newLibrary({ db, table, output }: NewOptions): Promise<void> {
  await checkOutput(output, [db]);
  const report = await instantReport(await openEngine(db), table);
  await writeOutput(output, [Buffer.from(writeLibrary(createLibrary({ reports: [report] })))]);
}
