import { databaseNameOf } from '../../engine/data/database-name.ts';
import { freeName, sameName } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { editLibrary } from '../state/document.ts';
import { filesStore } from '../state/files.ts';
import { attempt } from '../state/notices.ts';
import { engine } from '../worker/client.ts';
import { chooseDataFile } from './file-dialogs.ts';

/** Asks for a file, and opens it beside the others: under `name`, or else under its own. */
export function addDatabase(name?: string): Promise<void> {
  return attempt(async () => {
    const file = await chooseDataFile();
    if (!file) return;
    filesStore.setState({ opening: file.name });
    try {
      await engine.addData({ file, name: name ?? freeName(databaseNameOf(file.name), openNames(), '') });
    } finally {
      filesStore.setState({ opening: undefined });
    }
  });
}

/** The reports that read it follow. */
export function renameDatabase(from: string, to: string): Promise<void> {
  return attempt(async () => {
    if (to === '' || to === from) return;
    if (openNames().some((open) => open !== from && sameName(open, to))) {
      throw new BandwrightError(`Another database is called "${to}". Choose a different name.`);
    }
    await engine.renameData(from, to);
    editLibrary('Rename database', ({ reports }) => {
      for (const written of reports.flatMap(({ source }) => [source, ...source.joins])) {
        if (sameName(written.database ?? '', from)) written.database = to;
      }
    });
  });
}

function openNames(): string[] {
  return dataStore.getState().catalogs.map(({ database }) => database);
}
