import { produce } from 'immer';
import { currentReport, documentStore, editReport, type ReportEdit, type Snapshot, select } from '../state/document.ts';
import { selectedPaths } from '../state/selection.ts';
import { canvasStore, chooseTool, type Draft, showFeedback } from './canvas-store.ts';
import type { SheetPoint } from './geometry/coordinates.ts';
import { hitAt } from './geometry/hit.ts';
import { landingAt } from './geometry/landing.ts';
import type { Sheet } from './geometry/sheet.ts';
import type { Drag, Outcome, Pointer } from './gestures/drag.ts';
import { drawDrag } from './gestures/draw.ts';
import { pressOn } from './gestures/press.ts';
import { placeTool } from './placing.ts';
import { TOOLS } from './tools.ts';

/** From a press on the sheet to its release. This is where the pure gestures meet the stores. */
export interface PointerSession {
  move(pointer: Pointer): void;
  release(): void;
  cancel(): void;
}

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 3;

export function startSession(sheet: Sheet, at: SheetPoint, adding: boolean): PointerSession {
  const { tool } = canvasStore.getState();
  if (tool !== 'select') {
    return session(sheet, at, drawDrag(sheet, tool, at), (outcome) => {
      chooseTool('select');
      placeTool(tool, outcome?.ghost ?? landingAt(sheet, at, TOOLS[tool].size));
    });
  }
  const { selection } = documentStore.getState();
  const press = pressOn(sheet, selection, hitAt(sheet, selectedPaths(selection), at), at, adding);
  select(press.pressed);
  return session(sheet, at, press.drag, (outcome) => {
    if (!outcome) select(press.clicked);
  });
}

/** `finish` gets the last outcome, or none after a click. */
function session(sheet: Sheet, from: SheetPoint, drag: Drag, finish: (outcome?: Outcome) => void): PointerSession {
  const start = documentStore.getState();
  let outcome: Outcome | undefined;
  return {
    move: (pointer) => {
      const travelled = Math.hypot(pointer.at.x - from.x, pointer.at.y - from.y) * sheet.scale;
      if (!outcome && travelled < DRAG_PIXELS) return;
      outcome = drag.to(pointer);
      showFeedback(outcome, outcome.edit && draftOf(start, outcome.edit));
    },
    release: () => {
      showFeedback(undefined);
      // After an undo in mid-drag, the drag's paths may lead to other elements.
      if (documentStore.getState().library !== start.library) return;
      if (outcome?.edit) editReport(outcome.label ?? drag.label, outcome.edit);
      finish(outcome);
    },
    cancel: () => showFeedback(undefined),
  };
}

function draftOf(start: Snapshot, edit: ReportEdit): Draft | undefined {
  let { selection } = start;
  const report = produce(currentReport(start), (draft) => {
    if (draft) selection = edit(draft, start.library) ?? selection;
  });
  return report && { report, selection };
}
