import { databaseNameOf } from '../../engine/data/database-name.ts';
import { findNamed } from '../../model/names.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { filesStore } from '../state/files.ts';
import { viewStore } from '../state/view.ts';
import { engine } from '../worker/client.ts';

/** The open reports stay. Where the data is of no use to the one in view, its tables are offered for a new one. */
export async function openData(file: File): Promise<void> {
  filesStore.setState({ opening: file.name });
  try {
    await engine.openData({ name: databaseNameOf(file.name), file });
    viewStore.setState({ showsStart: false });
    const tables = dataStore.getState().catalogs[0]?.tables ?? [];
    const { table, database } = currentReport(documentStore.getState())?.source ?? {};
    viewStore.setState({ isPickingTable: table !== undefined && database === undefined && !findNamed(tables, table) });
  } finally {
    filesStore.setState({ opening: undefined });
  }
}
