import { humanise } from '../../engine/instant/column-name.ts';
import { recordTypes } from '../../model/edits/dictionary.ts';
import { addReport, renameReport, subreportsIn } from '../../model/edits/reports.ts';
import { sameName } from '../../model/names.ts';
import type { Parameter } from '../../model/parameter.ts';
import { createReport, type Report, type Source } from '../../model/report.ts';
import { documentStore, editLibrary } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { REPORT_SELECTION } from '../state/selection.ts';
import { viewStore } from '../state/view.ts';
import { openWizard } from '../wizard/wizard-store.ts';
import { engine } from '../worker/client.ts';

export type Layout = 'instant' | 'wizard' | 'blank';

export async function startReport(table: string, layout: Layout, database?: string): Promise<void> {
  const { library } = documentStore.getState();
  const source = { table, database };
  if (layout === 'instant') await addNewReport(await engine.instantReport(library, table, database));
  else if (layout === 'blank') await addNewReport(blankReport(table.trim() || 'Report', source));
  else openWizard({ report: blankReport(humanise(table) || 'Report', source), isNew: true });
}

export async function startSqlReport(
  sql: string,
  layout: Layout,
  database: string | undefined,
  parameters: Parameter[],
): Promise<void> {
  const report = { ...blankReport('Query', { sql, database }), parameters };
  if (layout === 'instant') await addNewReport(await engine.instantQuery(documentStore.getState().library, report));
  else if (layout === 'blank') await addNewReport(report);
  else openWizard({ report, isNew: true });
}

export async function addNewReport(report: Report): Promise<void> {
  const { table, database } = report.source;
  const types = table === undefined ? {} : await engine.inferredTypes(table, database);
  editLibrary('New report', (library) => {
    recordTypes(library, types);
    return { reportIndex: addReport(library, report), selection: REPORT_SELECTION };
  });
  viewStore.setState({ isPickingTable: false, sideTab: 'data' });
}

export function rename(index: number, name: string): void {
  editLibrary('Rename report', (library) => renameReport(library, index, name));
}

export function nameLibrary(name: string): void {
  editLibrary('Name library', (library) => {
    if (name.trim() === '') delete library.name;
    else library.name = name.trim();
  });
}

/** The report in view stays in view. */
export function move(from: number, to: number): void {
  const { library: before, reportIndex } = documentStore.getState();
  if (from === to) return;
  editLibrary('Move report', ({ reports }) => {
    reports.splice(to, 0, ...reports.splice(from, 1));
    return { reportIndex: reports.findIndex(({ name }) => name === before.reports[reportIndex]?.name) };
  });
}

export function duplicate(index: number): void {
  const report = documentStore.getState().library.reports[index];
  if (!report) return;
  editLibrary('Duplicate report', (library) => ({
    reportIndex: addReport(library, { ...report, name: `${report.name} copy` }, index + 1),
    selection: REPORT_SELECTION,
  }));
}

export function remove(index: number): void {
  const { library: before, reportIndex } = documentStore.getState();
  editLibrary('Delete report', (library) => {
    library.reports.splice(index, 1);
    return { reportIndex: index < reportIndex ? reportIndex - 1 : reportIndex, selection: REPORT_SELECTION };
  });
  const name = before.reports[index]?.name ?? '';
  const printsIt = (other: Report): boolean => subreportsIn(other).some(({ report }) => sameName(report, name));
  const holder = before.reports.toSpliced(index, 1).find(printsIt);
  notify(`Deleted “${name}”${holder ? `, which “${holder.name}” prints as a subreport` : ''}. Undo brings it back.`);
}

function blankReport(name: string, source: Omit<Source, 'joins'>): Report {
  const bands = {
    title: [{ height: 40 }],
    pageHeader: [{ height: 20 }],
    record: [{ height: 16 }],
    summary: [{ height: 20 }],
    pageFooter: [{ height: 20 }],
  };
  return createReport({ name, source, bands });
}
