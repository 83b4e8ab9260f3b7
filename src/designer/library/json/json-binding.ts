import type { editor } from 'monaco-editor/editor';
import { beginGesture, currentReport, documentStore, type Gesture } from '../../state/document.ts';
import { jsonDraftStore, setJsonDraft } from '../../state/json-drafts.ts';
import { readReport, type TextFault, writeReport } from './report-text.ts';

/** Keeps the editor's text and the report in view in step, until the function that it returns is called. */
export function bindToReport(box: editor.ICodeEditor, onFaults: (faults: readonly TextFault[]) => void): () => void {
  let typing: Gesture | undefined;
  let isSyncing = false;
  const exclusively = (step: () => void) => (): void => {
    if (isSyncing) return;
    isSyncing = true;
    try {
      step();
    } finally {
      isSyncing = false;
    }
  };

  const takeText = exclusively(() => {
    const state = documentStore.getState();
    const shown = currentReport(state);
    if (!shown) return;
    const { report, faults } = readReport(box.getValue(), otherNames());
    onFaults(faults);
    setJsonDraft(shown.name, report ? undefined : box.getValue());
    if (!report || writeReport(report) === writeReport(shown)) return;
    if (!typing || !state.inGesture) typing = beginGesture('Edit JSON');
    typing.update((_, library) => {
      library.reports[state.reportIndex] = report;
    });
  });

  const showReport = exclusively(() => {
    const shown = currentReport(documentStore.getState());
    if (!shown) return;
    const text = jsonDraftStore.getState().drafts.get(shown.name) ?? writeReport(shown);
    if (text !== box.getValue()) {
      const view = box.saveViewState();
      box.setValue(text);
      box.restoreViewState(view);
    }
    onFaults(readReport(text, otherNames()).faults);
  });

  const endTyping = (): void => {
    typing?.commit();
    typing = undefined;
  };

  showReport();
  box.onDidChangeModelContent(takeText);
  box.onDidBlurEditorText(endTyping);
  const leaveDrafts = jsonDraftStore.subscribe(showReport);
  const leaveDocument = documentStore.subscribe((state, before) => {
    if (isSyncing || currentReport(state) === currentReport(before)) return;
    typing = undefined;
    showReport();
  });
  return () => {
    leaveDrafts();
    leaveDocument();
    endTyping();
  };
}

/** Goes back from a text with errors to the report as it stands. */
export function discardText(): void {
  const shown = currentReport(documentStore.getState());
  if (shown) setJsonDraft(shown.name, undefined);
}

function otherNames(): string[] {
  const { library, reportIndex } = documentStore.getState();
  return library.reports.toSpliced(reportIndex, 1).map(({ name }) => name);
}
