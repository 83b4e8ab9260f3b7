import { BandwrightError } from '../../model/problem.ts';
import { showReport } from '../state/document.ts';
import { viewStore } from '../state/view.ts';
import { leaveLibrary, readLibraryFile, showLibrary } from './library-files.ts';
import { openData } from './open-data.ts';

const DATABASE = 'trading.sqlite';
const GALLERY = 'gallery.json';

export async function openSample(): Promise<void> {
  await openData(await fetchSample(DATABASE));
}

/** Opens the sample database and the whole gallery, with this report's pages in view. */
export async function openSampleReport(name: string): Promise<void> {
  const [database, gallery] = await Promise.all([fetchSample(DATABASE), fetchSample(GALLERY)]);
  const library = await readLibraryFile(gallery);
  await leaveLibrary(async () => {
    await openData(database);
    showLibrary(library, { name: GALLERY });
    showReport(library.reports.findIndex((report) => report.name === name));
    viewStore.setState({ mode: 'preview' });
  });
}

async function fetchSample(name: string): Promise<File> {
  const response = await fetch(`samples/${name}`).catch(() => undefined);
  if (!response?.ok) {
    throw new BandwrightError("The sample could not be loaded. Check that Bandwright's server is still running.");
  }
  return new File([await response.blob()], name);
}
