import { Braces, Eye, Grid3x3, Hash, Ruler, TextCursorInput } from 'lucide-react';
import type { FieldDisplay } from '../../engine/specimens.ts';
import { type ElementPath, elementAt } from '../../model/paths.ts';
import type { Command } from '../commands/command.ts';
import { isReportShown } from '../commands/view.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { selectedPaths } from '../state/selection.ts';
import { viewStore } from '../state/view.ts';
import { canvasStore, editInPlace, isWritten } from './canvas-store.ts';
import { UNITS, type Unit } from './rulers/units.ts';

function isSurfaceShown(): boolean {
  return isReportShown() && ['design', 'split'].includes(viewStore.getState().mode);
}

function selectedWriting(): ElementPath | undefined {
  const state = documentStore.getState();
  const report = currentReport(state);
  const [path, another] = selectedPaths(state.selection);
  const element = report && path && !another ? elementAt(report, path) : undefined;
  return element && isWritten(element) ? path : undefined;
}

/** Enter runs it too, but only on the sheet: elsewhere that key presses buttons. */
export const EDIT_IN_PLACE: Command = {
  id: 'selection.edit',
  label: 'Edit in place',
  icon: TextCursorInput,
  shortcut: 'F2',
  enabled: () => isSurfaceShown() && selectedWriting() !== undefined,
  run: () => editInPlace(selectedWriting()),
};

function displayCommand(display: FieldDisplay, icon: Command['icon']): Command {
  return {
    id: `show.${display}`,
    label: `Show fields as ${display}`,
    icon,
    enabled: isSurfaceShown,
    isOn: () => canvasStore.getState().display === display,
    run: () => canvasStore.setState({ display }),
  };
}

export const DISPLAY_COMMANDS = [
  displayCommand('values', Eye),
  displayCommand('names', Braces),
  displayCommand('masks', Hash),
];

function unitCommand(unit: Unit): Command {
  return {
    id: `rulers.${unit}`,
    label: `Rulers in ${UNITS[unit].name}`,
    icon: Ruler,
    enabled: isSurfaceShown,
    isOn: () => canvasStore.getState().unit === unit,
    run: () => canvasStore.setState({ unit }),
  };
}

export const MEASURE_COMMANDS: readonly Command[] = [
  unitCommand('mm'),
  unitCommand('in'),
  unitCommand('pt'),
  {
    id: 'grid.snap',
    label: 'Snap to grid',
    icon: Grid3x3,
    enabled: isSurfaceShown,
    isOn: () => canvasStore.getState().snapsToGrid,
    run: () => canvasStore.setState(({ snapsToGrid }) => ({ snapsToGrid: !snapsToGrid })),
  },
];
