import { Trash2 } from 'lucide-react';
import { removeElements } from '../../../model/edits/elements.ts';
import { removeLine } from '../../../model/edits/lines.ts';
import { bandOf, type LinePath, lineAt } from '../../../model/paths.ts';
import type { Command } from '../../commands/command.ts';
import { editReport } from '../../state/document.ts';
import { notify } from '../../state/notices.ts';
import { REPORT_SELECTION, type Selection, selectionOf } from '../../state/selection.ts';
import { selectedElements, selectedLine, shownReport } from './selected.ts';

export const DELETE: Command = {
  id: 'selection.delete',
  label: 'Delete',
  icon: Trash2,
  shortcut: 'Delete',
  otherShortcuts: ['Backspace'],
  enabled: () => selectedElements().length > 0 || selectedLine() !== undefined,
  run: () => removeSelected('Delete'),
};

/** What of the selection may be taken away: nothing locked, nor a line that holds something locked. */
export function removableSelection(): Selection {
  const path = selectedLine();
  if (!path) return selectionOf(selectedElements().flatMap(({ path, element }) => (element.locked ? [] : [path])));
  return holdsLocked(path) ? REPORT_SELECTION : { kind: 'line', path };
}

export function removeSelected(label: string): void {
  const removable = removableSelection();
  if (removable.kind === 'report' || selectedElements().some(({ element }) => element.locked)) {
    notify('Locked elements stay, and so do their lines. Unlock them first.');
  }
  if (removable.kind === 'report') return;
  editReport(label, (report) => {
    if (removable.kind === 'elements') removeElements(report, removable.paths);
    if (removable.kind !== 'line') return REPORT_SELECTION;
    removeLine(report, removable.path);
    return { kind: 'band', path: bandOf(removable.path) };
  });
}

function holdsLocked(path: LinePath): boolean {
  const report = shownReport();
  return (report && lineAt(report, path)?.elements.some(({ locked }) => locked)) ?? false;
}
