import { BandwrightError } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { attempt, notify } from '../state/notices.ts';
import { viewStore } from '../state/view.ts';
import { openLibrary } from './library-files.ts';
import { openData, openTogether } from './open-data.ts';
import { sortFiles } from './sort-files.ts';

/** Opens all that came in one drop or one choice. A SQLite file goes first, and so is the default database. */
export function openFiles(files: readonly File[], openFirst = openData): Promise<void> {
  return attempt(async () => {
    const { database, rows, log, logIndex, library } = await sortFiles(files);
    if (logIndex[0] && logIndex.length === files.length) {
      throw new BandwrightError(`"${logIndex[0].name}" holds no data. Open the database and its "-wal" file instead.`);
    }
    const before = dataStore.getState().sources;
    await openTogether([...database, ...rows], log, openFirst);
    for (const file of library) await openLibrary(file);
    const { catalogs, sources } = dataStore.getState();
    const opened = catalogs.filter((_, index) => !before.some((source) => source === sources[index]));
    warnOutsidePicker(opened.flatMap(({ warnings }) => warnings));
  });
}

/** The table picker shows them itself. */
function warnOutsidePicker(warnings: readonly string[]): void {
  const showsPicker = viewStore.getState().isPickingTable || !currentReport(documentStore.getState());
  if (warnings.length > 0 && !showsPicker) notify(warnings.map((message) => ({ severity: 'warning', message })));
}
