import { createStore } from 'zustand/vanilla';
import { documentStore, hasUnsavedEdits } from './document.ts';

/** JSON that was typed but has errors, by the name of its report. It is kept until it is mended or discarded. */
export const jsonDraftStore = createStore<{ readonly drafts: ReadonlyMap<string, string> }>(() => ({
  drafts: new Map(),
}));

export function setJsonDraft(report: string, text: string | undefined): void {
  const drafts = new Map(jsonDraftStore.getState().drafts);
  if (text === undefined) drafts.delete(report);
  else drafts.set(report, text);
  jsonDraftStore.setState({ drafts });
}

/** Whether closing the library would lose anything. */
export function hasUnsavedWork(): boolean {
  return hasUnsavedEdits(documentStore.getState()) || jsonDraftStore.getState().drafts.size > 0;
}

// A draft follows its report through a renaming.
documentStore.subscribe(({ library: { reports } }, { library: before }) => {
  if (reports.length !== before.reports.length) return;
  for (const [name, text] of jsonDraftStore.getState().drafts) {
    const renamed = reports[before.reports.findIndex((report) => report.name === name)];
    if (!renamed || reports.some((report) => report.name === name)) continue;
    setJsonDraft(name, undefined);
    setJsonDraft(renamed.name, text);
  }
});
