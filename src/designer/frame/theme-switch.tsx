import { Monitor } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { CommandMenuItem } from '../commands/command-controls.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { Menu } from '../ui/menu.tsx';
import { THEME_COMMANDS, THEMES, themeStore } from './theme.ts';

export function ThemeSwitch(): ReactNode {
  const { theme } = useStore(themeStore);
  const chosen = THEMES.find(({ value }) => value === theme);
  return (
    <Menu placement="bottom end" trigger={<IconButton label={`Theme: ${theme}`} icon={chosen?.icon ?? Monitor} />}>
      {THEME_COMMANDS.map((command) => (
        <CommandMenuItem key={command.id} command={command} />
      ))}
    </Menu>
  );
}
