import { produce } from 'immer';
import { createStore } from 'zustand/vanilla';
import { createLibrary, type Library } from '../../model/library.ts';
import type { Report } from '../../model/report.ts';
import { REPORT_SELECTION, type Selection, survivingSelection } from './selection.ts';

/** What undo brings back. Edits share all that they leave alone, so keeping one costs about what a diff would. */
export interface Snapshot {
  readonly library: Library;
  readonly reportIndex: number;
  readonly selection: Selection;
}

export interface Step {
  readonly label: string;
  readonly snapshot: Snapshot;
}

export interface DocumentState extends Snapshot {
  readonly past: readonly Step[];
  readonly future: readonly Step[];
  /** The library as it was last opened or saved. */
  readonly saved: Library;
  readonly inGesture: boolean;
}

/** Changes a draft in place. It may return where the user should be afterwards. */
// biome-ignore lint/suspicious/noConfusingVoidType: most edits return nothing
export type LibraryEdit = (library: Library) => Partial<Omit<Snapshot, 'library'>> | void;
// biome-ignore lint/suspicious/noConfusingVoidType: most edits return nothing
export type ReportEdit = (report: Report, library: Library) => Selection | void;

const MOST_STEPS = 500;

export const documentStore = createStore<DocumentState>(() => freshState(createLibrary({ reports: [] })));

function freshState(library: Library): DocumentState {
  return {
    library,
    reportIndex: 0,
    selection: REPORT_SELECTION,
    past: [],
    future: [],
    saved: library,
    inGesture: false,
  };
}

export function currentReport({ library, reportIndex }: Snapshot): Report | undefined {
  return library.reports[reportIndex];
}

export function hasUnsavedEdits({ library, saved }: DocumentState): boolean {
  return library !== saved;
}

export function loadLibrary(library: Library): void {
  openGesture?.cancel();
  documentStore.setState(freshState(library));
}

export function markSaved(library: Library): void {
  documentStore.setState({ saved: library });
}

export function showReport(reportIndex: number): void {
  openGesture?.commit();
  documentStore.setState({ reportIndex, selection: REPORT_SELECTION });
}

export function select(selection: Selection): void {
  documentStore.setState({ selection });
}

/** One undo step, named by `label`. */
export function editLibrary(label: string, edit: LibraryEdit): void {
  const before = currentSnapshot();
  record(label, before, applied(before, edit));
}

export function editReport(label: string, edit: ReportEdit): void {
  editLibrary(label, onReport(edit));
}

let lastRun: { readonly label: string; readonly end: DocumentState } | undefined;

/** Like `editReport`, but joins the last step if that was of the same run and nothing else has happened since. */
export function editReportInRun(label: string, edit: ReportEdit): void {
  const before = currentSnapshot();
  const { past } = documentStore.getState();
  const goesOn = lastRun?.label === label && lastRun.end.past === past && lastRun.end.selection === before.selection;
  const after = applied(before, onReport(edit));
  if (after.library === before.library) return;
  if (goesOn && before.library !== documentStore.getState().saved) documentStore.setState(after);
  else record(label, before, after);
  lastRun = { label, end: documentStore.getState() };
}

/** Many changes that make one undo step, such as a drag or typing in a field. */
export interface Gesture {
  /** Replaces the last update: the edit always starts from the report as the gesture found it. */
  update(edit: ReportEdit): void;
  commit(): void;
  cancel(): void;
}

let openGesture: Gesture | undefined;

export function beginGesture(label: string): Gesture {
  const before = currentSnapshot();
  const close = (finish: () => void): void => {
    if (openGesture !== gesture) return;
    openGesture = undefined;
    finish();
  };
  const gesture: Gesture = {
    update: (edit) => {
      if (openGesture === gesture) documentStore.setState(applied(before, onReport(edit)));
    },
    commit: () => close(() => record(label, before, currentSnapshot())),
    cancel: () => close(() => documentStore.setState({ ...before, inGesture: false })),
  };
  openGesture = gesture;
  documentStore.setState({ inGesture: true });
  return gesture;
}

export function undo(): void {
  travel('past', 'future');
}

export function redo(): void {
  travel('future', 'past');
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const left = currentSnapshot();
  const state = documentStore.getState();
  const step = state[from].at(-1);
  if (!step) return;
  documentStore.setState({
    ...step.snapshot,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, snapshot: left }],
  });
}

/** Whatever starts from the present state first ends an open gesture, so that steps never overlap. */
function currentSnapshot(): Snapshot {
  openGesture?.commit();
  const { library, reportIndex, selection } = documentStore.getState();
  return { library, reportIndex, selection };
}

function onReport(edit: ReportEdit): LibraryEdit {
  return (library) => {
    const report = library.reports[documentStore.getState().reportIndex];
    const selection = report && edit(report, library);
    return selection ? { selection } : {};
  };
}

function applied(before: Snapshot, edit: LibraryEdit): Snapshot {
  let next = before;
  const library = produce(before.library, (draft) => {
    next = { ...before, ...edit(draft) };
  });
  const reportIndex = Math.max(0, Math.min(next.reportIndex, library.reports.length - 1));
  return { library, reportIndex, selection: survivingSelection(next.selection, library.reports[reportIndex]) };
}

function record(label: string, before: Snapshot, after: Snapshot): void {
  const past = [...documentStore.getState().past, { label, snapshot: before }].slice(-MOST_STEPS);
  const history = after.library === before.library ? {} : { past, future: [] };
  documentStore.setState({ ...after, ...history, inGesture: false });
}
