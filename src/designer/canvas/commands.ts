import { MousePointer2, MoveHorizontal, Trash2, ZoomIn, ZoomOut } from 'lucide-react';
import { removeElements } from '../../model/edits/elements.ts';
import { removeLine } from '../../model/edits/lines.ts';
import type { Command } from '../commands/command.ts';
import { currentReport, documentStore, editReport } from '../state/document.ts';
import { REPORT_SELECTION } from '../state/selection.ts';
import { viewStore } from '../state/view.ts';
import { chooseTool, setZoom, zoomIn, zoomOut } from './canvas-store.ts';
import { TOOL_TYPES, TOOLS } from './tools.ts';

function isCanvasShown(): boolean {
  return viewStore.getState().mode !== 'preview' && currentReport(documentStore.getState()) !== undefined;
}

function onCanvas<Rest extends Omit<Command, 'enabled'>>(command: Rest): Rest & Command {
  return { ...command, enabled: isCanvasShown };
}

export const SELECT_TOOL = onCanvas({
  id: 'tool.select',
  label: 'Select',
  icon: MousePointer2,
  shortcut: 'V',
  run: () => chooseTool('select'),
});

export const ZOOM_IN = onCanvas({
  id: 'zoom.in',
  label: 'Zoom in',
  icon: ZoomIn,
  shortcut: '+',
  otherShortcuts: ['='],
  run: zoomIn,
});

export const ZOOM_OUT = onCanvas({ id: 'zoom.out', label: 'Zoom out', icon: ZoomOut, shortcut: '-', run: zoomOut });

export const ZOOM_TO_FIT = onCanvas({
  id: 'zoom.fit',
  label: 'Fit to width',
  icon: MoveHorizontal,
  shortcut: '1',
  run: () => setZoom('fit'),
});

export const ZOOM_TO_PRINTED_SIZE = onCanvas({
  id: 'zoom.printed',
  label: 'Zoom to 100%',
  shortcut: '0',
  run: () => setZoom(1),
});

const DELETE: Command = {
  id: 'selection.delete',
  label: 'Delete',
  icon: Trash2,
  shortcut: 'Delete',
  otherShortcuts: ['Backspace'],
  enabled: () => ['elements', 'line'].includes(documentStore.getState().selection.kind),
  run: () => {
    const { selection } = documentStore.getState();
    editReport('Delete', (report) => {
      if (selection.kind === 'elements') removeElements(report, selection.paths);
      if (selection.kind === 'line') removeLine(report, selection.path);
      return REPORT_SELECTION;
    });
  },
};

const DRAWING_TOOLS = TOOL_TYPES.map((tool) => {
  const { label, icon, shortcut } = TOOLS[tool];
  return onCanvas({ id: `tool.${tool}`, label: `${label} tool`, icon, shortcut, run: () => chooseTool(tool) });
});

export const CANVAS_COMMANDS: readonly Command[] = [
  SELECT_TOOL,
  ...DRAWING_TOOLS,
  DELETE,
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_TO_FIT,
  ZOOM_TO_PRINTED_SIZE,
];
