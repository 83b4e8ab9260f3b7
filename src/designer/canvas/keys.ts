import type { KeyboardEvent } from 'react';
import { documentStore, editReportInRun, select } from '../state/document.ts';
import { REPORT_SELECTION, selectedPaths, selectionOf } from '../state/selection.ts';
import { canvasStore, chooseTool } from './canvas-store.ts';
import { placedAt, placedOn, type Sheet } from './geometry/sheet.ts';
import { nudge, type Shift } from './gestures/move.ts';
import { EDIT_IN_PLACE } from './surface-commands.ts';

const ARROWS: Readonly<Record<string, Shift>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const LONG_NUDGE = 10;

/** The keys that mean something else in other panels, and so work only while the sheet has the focus. */
export function handleSheetKey(sheet: Sheet, event: KeyboardEvent): void {
  const selected = placedAt(sheet, selectedPaths(documentStore.getState().selection));
  const arrow = ARROWS[event.key];
  if (arrow && selected.length > 0) {
    const step = event.shiftKey ? LONG_NUDGE : 1;
    editReportInRun('Nudge', nudge(selected, { x: arrow.x * step, y: arrow.y * step }));
  } else if (event.key === 'Enter' && event.target === event.currentTarget && EDIT_IN_PLACE.enabled()) {
    EDIT_IN_PLACE.run();
  } else if (event.key === 'Escape') {
    if (canvasStore.getState().tool === 'select') select(REPORT_SELECTION);
    chooseTool('select');
  } else if (event.key.toLowerCase() === 'a' && (event.ctrlKey || event.metaKey)) {
    select(selectionOf(placedOn(sheet).map(({ path }) => path)));
  } else {
    return;
  }
  event.preventDefault();
}
