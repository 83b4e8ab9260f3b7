import { Monitor, Moon, Sun } from 'lucide-react';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
import type { Command } from '../commands/command.ts';

type Theme = 'system' | 'light' | 'dark';

export const THEMES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
] as const;

export const themeStore = createStore<{ readonly theme: Theme }>()(
  persist(() => ({ theme: 'system' as Theme }), {
    name: 'bandwright-theme',
    storage: createJSONStorage(() => localStorage),
  }),
);

export const THEME_COMMANDS: readonly Command[] = THEMES.map(({ value, label, icon }) => ({
  id: `theme-${value}`,
  label,
  icon,
  enabled: () => true,
  isOn: () => themeStore.getState().theme === value,
  run: () => chooseTheme(value),
}));

function chooseTheme(theme: Theme): void {
  try {
    themeStore.setState({ theme });
  } catch {
    // Storage is full or refused: the choice holds for this visit.
  }
}

/** Every colour token is a `light-dark()`, so the colour scheme is all there is to set. */
export function followTheme(): void {
  const apply = (): void => {
    const { theme } = themeStore.getState();
    document.documentElement.style.colorScheme = theme === 'system' ? '' : theme;
  };
  apply();
  themeStore.subscribe(apply);
}
