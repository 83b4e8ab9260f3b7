import { Redo2, Undo2 } from 'lucide-react';
import { documentStore, redo, undo } from '../state/document.ts';
import type { Command } from './command.ts';

export const UNDO: Command = {
  id: 'undo',
  label: 'Undo',
  icon: Undo2,
  shortcut: 'Mod+Z',
  enabled: () => documentStore.getState().past.length > 0 || documentStore.getState().inGesture,
  run: undo,
};

export const REDO: Command = {
  id: 'redo',
  label: 'Redo',
  icon: Redo2,
  shortcut: 'Mod+Shift+Z',
  otherShortcuts: ['Mod+Y'],
  enabled: () => documentStore.getState().future.length > 0,
  run: redo,
};

export const HISTORY_COMMANDS = [UNDO, REDO];
