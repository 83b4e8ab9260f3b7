import { CircleDot } from 'lucide-react';
import { type ComponentProps, type ReactNode, useSyncExternalStore } from 'react';
import { dataStore } from '../state/data.ts';
import { documentStore } from '../state/document.ts';
import { previewStore } from '../state/preview.ts';
import { viewStore } from '../state/view.ts';
import { Button } from '../ui/button.tsx';
import { IconButton } from '../ui/icon-button.tsx';
import { MenuItem } from '../ui/menu.tsx';
import type { Command } from './command.ts';

interface Props {
  readonly command: Command;
}

type ButtonLook = Pick<ComponentProps<typeof Button>, 'variant' | 'size'>;

export function CommandButton({ command, ...look }: Props & ButtonLook): ReactNode {
  const isEnabled = useEnabled(command);
  return (
    <Button {...look} icon={command.icon} isDisabled={!isEnabled} onPress={() => command.run()}>
      {command.label}
    </Button>
  );
}

export function CommandIconButton({ command }: Props): ReactNode {
  const { label, icon = CircleDot, shortcut } = command;
  const isEnabled = useEnabled(command);
  return (
    <IconButton label={label} icon={icon} shortcut={shortcut} isDisabled={!isEnabled} onPress={() => command.run()} />
  );
}

export function CommandMenuItem({ command }: Props): ReactNode {
  const { label, icon, shortcut } = command;
  const isEnabled = useEnabled(command);
  return (
    <MenuItem
      label={label}
      isOn={command.isOn?.()}
      icon={icon}
      shortcut={shortcut}
      isDisabled={!isEnabled}
      onAction={() => command.run()}
    />
  );
}

function useEnabled(command: Command): boolean {
  return useSyncExternalStore(subscribeToState, () => command.enabled());
}

function subscribeToState(onChange: () => void): () => void {
  const stops = [documentStore, dataStore, previewStore, viewStore].map((store) => store.subscribe(onChange));
  return () => {
    for (const stop of stops) stop();
  };
}
