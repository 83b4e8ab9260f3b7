import { recordTypes } from '../../model/edits/dictionary.ts';
import { addReport, renameReport } from '../../model/edits/reports.ts';
import { createReport, type Report } from '../../model/report.ts';
import { documentStore, editLibrary } from '../state/document.ts';
import { notify } from '../state/notices.ts';
import { REPORT_SELECTION } from '../state/selection.ts';
import { viewStore } from '../state/view.ts';
import { engine } from '../worker/client.ts';

export type Layout = 'instant' | 'blank';

export async function startReport(table: string, layout: Layout): Promise<void> {
  const report =
    layout === 'instant' ? await engine.instantReport(documentStore.getState().library, table) : blankReport(table);
  const types = await engine.inferredTypes(table, report.source.database);
  editLibrary('New report', (library) => {
    recordTypes(library, types);
    return { reportIndex: addReport(library, report), selection: REPORT_SELECTION };
  });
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

function blankReport(table: string): Report {
  const bands = {
    title: [{ height: 40 }],
    pageHeader: [{ height: 20 }],
    record: [{ height: 16 }],
    summary: [{ height: 20 }],
    pageFooter: [{ height: 20 }],
  };
  return createReport({ name: table.trim() || 'Report', source: { table }, bands });
}
