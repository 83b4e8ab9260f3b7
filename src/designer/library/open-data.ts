import { findNamed } from '../../model/names.ts';
import { BandwrightError } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { filesStore } from '../state/files.ts';
import { viewStore } from '../state/view.ts';
import { engine } from '../worker/client.ts';

const SAMPLE_NAME = 'trading.sqlite';

/** The open reports stay. Where the data is of no use to the one in view, its tables are offered for a new one. */
export async function openData(file: File): Promise<void> {
  filesStore.setState({ opening: file.name });
  try {
    await engine.openData(file);
    const tables = dataStore.getState().catalogs[0]?.tables ?? [];
    const { table, database } = currentReport(documentStore.getState())?.source ?? {};
    viewStore.setState({ isPickingTable: table !== undefined && database === undefined && !findNamed(tables, table) });
  } finally {
    filesStore.setState({ opening: undefined });
  }
}

export async function openSample(): Promise<void> {
  const response = await fetch(`samples/${SAMPLE_NAME}`).catch(() => undefined);
  if (!response?.ok) {
    throw new BandwrightError("The sample could not be loaded. Check that Bandwright's server is still running.");
  }
  await openData(new File([await response.blob()], SAMPLE_NAME));
}
