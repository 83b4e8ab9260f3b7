import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from 'react-aria-components';
import styles from './button.module.css';
import { Tooltip } from './tooltip.tsx';

interface Props extends Omit<ButtonProps, 'children' | 'className'> {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly shortcut?: string;
}

export function IconButton({ label, icon: Icon, shortcut, ...props }: Props): ReactNode {
  return (
    <Tooltip label={label} shortcut={shortcut}>
      <Button {...props} aria-label={label} className={styles.square}>
        <Icon size={16} />
      </Button>
    </Tooltip>
  );
}
