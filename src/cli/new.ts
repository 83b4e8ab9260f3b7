import { inferredTypes } from '../engine/instant/inferred-types.ts';
import { instantReport } from '../engine/instant/instant-report.ts';
import { recordTypes } from '../model/edits/dictionary.ts';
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
  const engine = await openEngine(db);
  const library = createLibrary({ reports: [await instantReport(engine, table)] });
  recordTypes(library, inferredTypes(engine, table));
  await writeOutput(output, [Buffer.from(writeLibrary(library))]);
}
