import { findNamed, sameName } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { documentStore, editLibrary } from '../state/document.ts';
import { attempt } from '../state/notices.ts';
import { engine } from '../worker/client.ts';
import { chooseDataFiles } from './file-dialogs.ts';
import { addData } from './open-data.ts';
import { openFiles } from './open-files.ts';

/** Asks for files, and opens them beside the others. The first goes by `name`, if there is one. */
export function addDatabase(name?: string): Promise<void> {
  return attempt(async () => openFiles(await chooseDataFiles(), (file, log) => addData(file, log, name)));
}

/** The reports that read it follow. */
export function renameDatabase(from: string, to: string): Promise<void> {
  return attempt(async () => {
    if (to === '' || to === from) return;
    if (openNames().some((open) => open !== from && sameName(open, to))) {
      throw new BandwrightError(`Another database is called "${to}". Choose a different name.`);
    }
    await engine.renameData(from, to);
    if (losesTable(from, to)) {
      await engine.renameData(to, from);
      throw new BandwrightError(
        `The table of "${from}" is named after its database, and a report reads it. Keep this name, or change that report first.`,
      );
    }
    editLibrary('Rename database', ({ reports }) => {
      for (const written of reports.flatMap(({ source }) => [source, ...source.joins])) {
        if (sameName(written.database ?? '', from)) written.database = to;
      }
    });
  });
}

/** The one table of a CSV or JSON file changes its name with its database. */
function losesTable(from: string, to: string): boolean {
  const tables = dataStore.getState().catalogs.find(({ database }) => database === to)?.tables ?? [];
  if (findNamed(tables, from) || !findNamed(tables, to)) return false;
  const read = documentStore.getState().library.reports.flatMap(({ source }) => [source, ...source.joins]);
  return read.some(({ database = '', table = '' }) => sameName(database, from) && sameName(table, from));
}

function openNames(): string[] {
  return dataStore.getState().catalogs.map(({ database }) => database);
}
