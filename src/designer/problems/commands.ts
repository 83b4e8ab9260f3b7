import { Replace, TriangleAlert } from 'lucide-react';
import { createStore } from 'zustand/vanilla';
import type { Command } from '../commands/command.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { viewStore } from '../state/view.ts';

export const problemsStore = createStore<{ readonly open?: 'list' | 'mapping' }>(() => ({}));

function hasReport(): boolean {
  return currentReport(documentStore.getState()) !== undefined && !viewStore.getState().isPickingTable;
}

export const PROBLEM_COMMANDS: readonly Command[] = [
  {
    id: 'show-problems',
    label: 'Show problems',
    icon: TriangleAlert,
    shortcut: 'F8',
    whileTyping: true,
    enabled: hasReport,
    run: () => problemsStore.setState({ open: 'list' }),
  },
  {
    id: 'map-data',
    label: 'Map missing tables and columns…',
    icon: Replace,
    enabled: () => hasReport() && dataStore.getState().catalogs.length > 0,
    run: () => problemsStore.setState({ open: 'mapping' }),
  },
];
