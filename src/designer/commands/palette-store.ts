import { Search } from 'lucide-react';
import { createStore } from 'zustand/vanilla';
import type { Command } from './command.ts';
import { isDialogOpen } from './regions.ts';

export const paletteStore = createStore(() => ({ isOpen: false }));

export const OPEN_PALETTE: Command = {
  id: 'palette',
  label: 'Command palette',
  icon: Search,
  shortcut: 'Mod+K',
  whileTyping: true,
  enabled: () => true,
  // Most commands would act behind an open dialog, out of sight.
  run: () => paletteStore.setState({ isOpen: !isDialogOpen() }),
};
