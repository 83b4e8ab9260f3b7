import { BandwrightError } from '../../model/problem.ts';
import { createReport, type Report } from '../../model/report.ts';
import type { Engine } from '../engine.ts';
import { quoteName } from '../formula/quote-name.ts';
import { describeSamples } from './column-facts.ts';
import { humanise } from './column-name.ts';
import { layOut } from './lay-out.ts';
import { PLAIN_APPEARANCE } from './recipe.ts';
import { type Origin, sampleTable } from './sample.ts';

/** A finished report of all that a table holds and the dictionary does not hide. */
export async function instantReport(engine: Engine, tableName: string, origin: Origin = {}): Promise<Report> {
  const { database } = origin;
  const table = engine.table(tableName, database).name;
  const shown = (await sampleTable(engine, table, origin)).filter(({ entry }) => !entry?.hidden);
  if (shown.length === 0) {
    throw new BandwrightError(`The dictionary hides every column of "${table}". Show one, or start a blank report.`);
  }
  const report = createReport({ name: humanise(table) || 'Report', source: { table, database } });
  return layOut(report, PLAIN_APPEARANCE, async (size) => {
    const facts = await describeSamples(engine, shown, { size });
    return { columns: facts.map((column) => ({ ...column, value: quoteName(column.name) })), keys: [] };
  });
}
