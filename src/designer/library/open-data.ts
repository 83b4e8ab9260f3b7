import { databaseNameOf } from '../../engine/data/database-name.ts';
import { findNamed, freeName } from '../../model/names.ts';
import { BandwrightError, problemsOf } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { viewStore } from '../state/view.ts';
import { openSource } from './open-source.ts';
import { isLogOf } from './sort-files.ts';

/**
 * Opens a file in place of all data. The open reports stay. Where the data is of no use to the one in view, its tables
 * are offered for a new one.
 */
export async function openData(file: File, log?: File): Promise<boolean> {
  if (!(await openSource({ name: databaseNameOf(file.name), file, log }, 'instead'))) return false;
  viewStore.setState({ showsStart: false });
  const tables = dataStore.getState().catalogs[0]?.tables ?? [];
  const { table, database } = currentReport(documentStore.getState())?.source ?? {};
  viewStore.setState({ isPickingTable: table !== undefined && database === undefined && !findNamed(tables, table) });
  return true;
}

/** Opens a file beside the others: under `name`, or else under its own. */
export function addData(file: File, log?: File, name?: string): Promise<boolean> {
  const taken = dataStore.getState().sources.map((source) => source.name);
  return openSource({ name: name ?? freeName(databaseNameOf(file.name), taken, ''), file, log }, 'beside');
}

/** Each file gets its log. The first that opens does so by `openFirst`, the others beside it; one's fault stops no other. */
export async function openTogether(
  files: readonly File[],
  logs: readonly File[],
  openFirst: (file: File, log?: File) => Promise<boolean>,
): Promise<void> {
  const tell = (thrown: unknown): void => notify(problemsOf(thrown));
  let open = openFirst;
  for (const file of files) {
    const log = logs.find((candidate) => isLogOf(candidate, file));
    if (await open(file, log).catch(tell)) open = addData;
  }
  for (const log of logs) {
    if (!files.some((file) => isLogOf(log, file))) await joinLog(log).catch(tell);
  }
}

async function joinLog(log: File): Promise<void> {
  const source = dataStore.getState().sources.find(({ file }) => isLogOf(log, file));
  if (!source) {
    throw new BandwrightError(
      `"${log.name}" is the log of a database. Open it together with "${log.name.replace(/-wal$/, '')}".`,
    );
  }
  await openSource({ ...source, log }, 'beside');
  notify(`Read “${source.file.name}” again, with its log.`);
}
