import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, type ButtonProps } from 'react-aria-components';
import styles from './button.module.css';

interface Props extends Omit<ButtonProps, 'children' | 'className'> {
  readonly variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  readonly size?: 'large';
  readonly icon?: LucideIcon;
  readonly children: ReactNode;
}

export function Button({ variant = 'secondary', size, icon: Icon, children, ...props }: Props): ReactNode {
  return (
    <AriaButton {...props} className={styles.button} data-variant={variant} data-size={size}>
      {Icon && <Icon size={size ? 16 : 14} />}
      {children}
    </AriaButton>
  );
}
