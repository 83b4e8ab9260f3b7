import type { Reading } from '../engine/data/files/reading.ts';
import type { Engine } from '../engine/engine.ts';
import { inferredTypes } from '../engine/instant/inferred-types.ts';
import { instantReport } from '../engine/instant/instant-report.ts';
import { recordTypes } from '../model/edits/dictionary.ts';
import { createLibrary } from '../model/library.ts';
import { writeLibrary } from '../model/library-file.ts';
import { UsageError } from './exit-status.ts';
import { openEngine } from './input.ts';
import { printProblems } from './messages.ts';
import { checkOutput, writeOutput } from './output.ts';

export interface NewOptions extends Reading {
  readonly db: string;
  readonly table?: string;
  readonly output: string;
}

export async function newLibrary({ db, table: given, output, ...reading }: NewOptions): Promise<void> {
  await checkOutput(output, [db]);
  const engine = await openEngine([db], reading);
  const table = given ?? onlyTable(engine);
  const library = createLibrary({ reports: [await instantReport(engine, table)] });
  recordTypes(library, inferredTypes(engine, table));
  await writeOutput(output, [Buffer.from(writeLibrary(library))]);
  printProblems(engine.dataWarnings());
}

function onlyTable(engine: Engine): string {
  const [only, ...others] = engine.catalogs()[0]?.tables ?? [];
  if (only && others.length === 0) return only.name;
  throw new UsageError('Say which table, with --table. "bandwright tables FILE" lists them.');
}
