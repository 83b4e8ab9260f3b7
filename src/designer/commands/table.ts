import { CANVAS_COMMANDS } from '../canvas/commands.ts';
import { LIBRARY_COMMANDS } from '../library/commands.ts';
import { EXPORT_COMMANDS } from '../preview/commands.ts';
import { viewStore } from '../state/view.ts';
import type { Command } from './command.ts';
import { HISTORY_COMMANDS } from './history.ts';

export const COMMANDS: readonly Command[] = [
  ...LIBRARY_COMMANDS,
  ...HISTORY_COMMANDS,
  ...EXPORT_COMMANDS,
  ...CANVAS_COMMANDS.map(unlessPickingTable),
];

/** The table picker covers the canvas, and a key must not change what the user cannot see. */
function unlessPickingTable(command: Command): Command {
  return { ...command, enabled: () => !viewStore.getState().isPickingTable && command.enabled() };
}
