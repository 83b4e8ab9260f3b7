import { Braces, Download, type LucideIcon, PanelsTopLeft, Rows3, Ruler, Shapes, SunMoon, ZoomIn } from 'lucide-react';
import {
  ALIGN_COMMANDS,
  EVEN_OUT_COMMANDS,
  LOCK_COMMANDS,
  ORDER_COMMANDS,
} from '../canvas/arrange/element-commands.ts';
import { EMPHASIS_COMMANDS } from '../canvas/arrange/lettering.ts';
import { ADD_LINE_ABOVE, ADD_LINE_BELOW, MOVE_LINE_COMMANDS } from '../canvas/arrange/line-commands.ts';
import { DELETE } from '../canvas/arrange/remove.ts';
import { COPY, CUT, DUPLICATE, PASTE } from '../canvas/clipboard/commands.ts';
import { TOOL_COMMANDS, ZOOM_COMMANDS } from '../canvas/commands.ts';
import { DISPLAY_COMMANDS, EDIT_IN_PLACE, MEASURE_COMMANDS } from '../canvas/surface-commands.ts';
import { EXPORT_PDF, OTHER_EXPORTS, PRINT } from '../export/commands.ts';
import { THEME_COMMANDS } from '../frame/theme.ts';
import { LIBRARY_COMMANDS } from '../library/commands.ts';
import { READING_COMMANDS, RUN_COMMANDS } from '../preview/commands.ts';
import { PROBLEM_COMMANDS } from '../problems/commands.ts';
import { RUN_WIZARD } from '../wizard/commands.ts';
import type { Command } from './command.ts';
import { HISTORY_COMMANDS } from './history.ts';
import { OPEN_PALETTE } from './palette-store.ts';
import { FOCUS_COMMANDS, MODE_COMMANDS } from './view.ts';

interface CommandMenu {
  readonly label: string;
  /** A rule is drawn between them. */
  readonly sections: readonly (readonly Command[])[];
  /** They follow the sections, and keep a menu short enough for a small window. */
  readonly submenus?: readonly CommandSubmenu[];
}

interface CommandSubmenu {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly commands: readonly Command[];
}

/** Every command is in one menu, and so gets its shortcut and its line in the palette. */
export const MENUS: readonly CommandMenu[] = [
  {
    label: 'File',
    sections: [LIBRARY_COMMANDS, [EXPORT_PDF, PRINT], RUN_COMMANDS],
    submenus: [{ label: 'Other exports', icon: Download, commands: OTHER_EXPORTS }],
  },
  {
    label: 'Edit',
    sections: [
      HISTORY_COMMANDS,
      [CUT, COPY, PASTE, DUPLICATE, DELETE],
      EMPHASIS_COMMANDS,
      [EDIT_IN_PLACE],
      [RUN_WIZARD],
    ],
    submenus: [{ label: 'Tools', icon: Shapes, commands: TOOL_COMMANDS }],
  },
  {
    label: 'Arrange',
    sections: [ALIGN_COMMANDS, EVEN_OUT_COMMANDS, ORDER_COMMANDS, LOCK_COMMANDS],
    submenus: [{ label: 'Lines', icon: Rows3, commands: [ADD_LINE_ABOVE, ADD_LINE_BELOW, ...MOVE_LINE_COMMANDS] }],
  },
  {
    label: 'View',
    sections: [[OPEN_PALETTE], MODE_COMMANDS, READING_COMMANDS, PROBLEM_COMMANDS],
    submenus: [
      { label: 'Zoom', icon: ZoomIn, commands: ZOOM_COMMANDS },
      { label: 'Fields', icon: Braces, commands: DISPLAY_COMMANDS },
      { label: 'Rulers and grid', icon: Ruler, commands: MEASURE_COMMANDS },
      { label: 'Theme', icon: SunMoon, commands: THEME_COMMANDS },
      { label: 'Go to', icon: PanelsTopLeft, commands: FOCUS_COMMANDS },
    ],
  },
];

export const COMMANDS: readonly Command[] = MENUS.flatMap(commandsOf);

export function commandsOf({ sections, submenus = [] }: CommandMenu): Command[] {
  return [...sections.flat(), ...submenus.flatMap(({ commands }) => commands)];
}
