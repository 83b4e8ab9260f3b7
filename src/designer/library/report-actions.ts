import { recordTypes } from '../../model/edits/dictionary.ts';
import { addReport, renameReport } from '../../model/edits/reports.ts';
import type { Parameter } from '../../model/parameter.ts';
import { createReport, type Report, type Source } from '../../model/report.ts';
import { documentStore, editLibrary } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { REPORT_SELECTION } from '../state/selection.ts';
import { viewStore } from '../state/view.ts';
import { engine } from '../worker/client.ts';

export type Layout = 'instant' | 'blank';

export async function startReport(table: string, layout: Layout, database?: string): Promise<void> {
  const report =
    layout === 'instant'
      ? await engine.instantReport(documentStore.getState().library, table, database)
      : blankReport(table.trim() || 'Report', { table, database });
  const types = await engine.inferredTypes(table, report.source.database);
  editLibrary('New report', (library) => {
    recordTypes(library, types);
    return { reportIndex: addReport(library, report), selection: REPORT_SELECTION };
  });
  viewStore.setState({ isPickingTable: false, sideTab: 'data' });
}

export function startSqlReport(sql: string, database: string | undefined, parameters: Parameter[]): void {
  const report = { ...blankReport('Query', { sql, database }), parameters };
  editLibrary('New report', (library) => ({ reportIndex: addReport(library, report), selection: REPORT_SELECTION }));
  viewStore.setState({ isPickingTable: false, sideTab: 'data' });
}

export function rename(index: number, name: string): void {
  editLibrary('Rename report', (library) => renameReport(library, index, name));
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
  notify(`Deleted “${before.reports[index]?.name}”. Undo brings it back.`);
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
