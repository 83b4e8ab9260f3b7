import { CANVAS_COMMANDS } from '../canvas/commands.ts';
import { LIBRARY_COMMANDS } from '../library/commands.ts';
import { EXPORT_COMMANDS } from '../preview/commands.ts';
import { viewStore } from '../state/view.ts';
import type { Command } from './command.ts';
import { HISTORY_COMMANDS } from './history.ts';
import { OPEN_PALETTE } from './palette-store.ts';
import { FOCUS_COMMANDS, MODE_COMMANDS } from './view.ts';

interface CommandMenu {
  readonly label: string;
  /** A rule is drawn between them. */
  readonly sections: readonly (readonly Command[])[];
}

/** Every command is in one menu, and so gets its shortcut and its line in the palette. */
export const MENUS: readonly CommandMenu[] = [
  { label: 'File', sections: [LIBRARY_COMMANDS, EXPORT_COMMANDS] },
  { label: 'Edit', sections: [HISTORY_COMMANDS] },
  { label: 'Arrange', sections: [CANVAS_COMMANDS.map(unlessPickingTable)] },
  { label: 'View', sections: [[OPEN_PALETTE], MODE_COMMANDS, FOCUS_COMMANDS] },
];

export const COMMANDS: readonly Command[] = MENUS.flatMap(({ sections }) => sections.flat());

/** The table picker covers the canvas, and a key must not change what the user cannot see. */
function unlessPickingTable(command: Command): Command {
  return { ...command, enabled: () => !viewStore.getState().isPickingTable && command.enabled() };
}
