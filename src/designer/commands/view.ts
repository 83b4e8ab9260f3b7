import { Braces, Columns2, Database, Eye, Files, ListTree, PanelsTopLeft, PencilRuler } from 'lucide-react';
import { currentReport, documentStore } from '../state/document.ts';
import { type SideTab, type ViewMode, viewStore } from '../state/view.ts';
import type { Command } from './command.ts';
import { focusNextRegion, focusRegion } from './regions.ts';

type Face = Pick<Command, 'label' | 'icon' | 'shortcut'>;

export function isReportShown(): boolean {
  return !viewStore.getState().isPickingTable && currentReport(documentStore.getState()) !== undefined;
}

function modeCommand(mode: ViewMode, face: Face): Command {
  return { ...face, id: `view.${mode}`, enabled: isReportShown, run: () => viewStore.setState({ mode }) };
}

function tabCommand(sideTab: SideTab, region: string, face: Omit<Face, 'label'>): Command {
  const run = (): void => {
    viewStore.setState({ sideTab });
    // The tab's content is there once React has rendered.
    requestAnimationFrame(() => focusRegion(region));
  };
  return { ...face, id: `view.${sideTab}`, label: `Go to ${region}`, enabled: isReportShown, run };
}

export const MODE_COMMANDS = [
  modeCommand('design', { label: 'Design view', icon: PencilRuler, shortcut: 'Alt+1' }),
  modeCommand('split', { label: 'Split view', icon: Columns2, shortcut: 'Alt+2' }),
  modeCommand('preview', { label: 'Preview', icon: Eye, shortcut: 'Alt+3' }),
  modeCommand('json', { label: 'JSON view', icon: Braces, shortcut: 'Alt+0' }),
];

const BETWEEN_REGIONS = { icon: PanelsTopLeft, whileTyping: true, enabled: () => true };

export const FOCUS_COMMANDS: readonly Command[] = [
  tabCommand('data', 'Data', { icon: Database, shortcut: 'Alt+4' }),
  tabCommand('reports', 'Reports', { icon: Files, shortcut: 'Alt+5' }),
  tabCommand('outline', 'Outline', { icon: ListTree, shortcut: 'Alt+6' }),
  { ...BETWEEN_REGIONS, id: 'focus.next', label: 'Next region', shortcut: 'F6', run: () => focusNextRegion(1) },
  {
    ...BETWEEN_REGIONS,
    id: 'focus.previous',
    label: 'Previous region',
    shortcut: 'Shift+F6',
    run: () => focusNextRegion(-1),
  },
];
