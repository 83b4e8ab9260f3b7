import { CircleStop, ListTree, RotateCw, Search } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { previewStore } from '../state/preview.ts';
import { runAgain, workStore } from '../state/work.ts';
import { engine } from '../worker/client.ts';
import { viewerRef } from './viewer-ref.ts';

export const READING_COMMANDS: readonly Command[] = [
  {
    id: 'find-in-pages',
    label: 'Find in pages',
    icon: Search,
    shortcut: 'Mod+F',
    enabled: showsPages,
    run: () => viewerRef.current?.openSearch(),
  },
  {
    id: 'outline-of-groups',
    label: 'Outline of groups',
    icon: ListTree,
    enabled: showsPages,
    run: () => viewerRef.current?.toggleOutline(),
  },
];

export const RUN_COMMANDS: readonly Command[] = [
  {
    id: 'cancel-work',
    label: 'Cancel the running report',
    icon: CircleStop,
    shortcut: 'Mod+.',
    whileTyping: true,
    enabled: isWorking,
    run: () => engine.cancel(),
  },
  { id: 'run-again', label: 'Run again', icon: RotateCw, enabled: isHalted, run: runAgain },
];

function showsPages(): boolean {
  return viewerRef.current !== null;
}

function isWorking(): boolean {
  const { updating, shown } = previewStore.getState();
  return updating || shown?.finished === false || workStore.getState().silentSeconds > 0;
}

function isHalted(): boolean {
  return workStore.getState().halt !== undefined;
}
