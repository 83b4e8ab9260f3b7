import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ToggleButton as AriaToggleButton, type ToggleButtonProps } from 'react-aria-components';
import styles from './button.module.css';
import { Tooltip } from './tooltip.tsx';

interface Props extends Omit<ToggleButtonProps, 'children' | 'className'> {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
}

export function ToggleButton({ label, icon: Icon, shortcut, ...props }: Props): ReactNode {
  return (
    <Tooltip label={label} shortcut={shortcut}>
      <AriaToggleButton {...props} aria-label={label} className={styles.square}>
        <Icon size={16} />
      </AriaToggleButton>
    </Tooltip>
  );
}
