import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  Keyboard,
  MenuTrigger,
  Popover,
  type PopoverProps,
  Separator,
  Text,
} from 'react-aria-components';
import styles from './list.module.css';
import { shortcutText } from './shortcut.ts';

interface MenuProps {
  /** A Button or an IconButton. */
  readonly trigger: ReactNode;
  readonly placement?: PopoverProps['placement'];
  readonly children: ReactNode;
}

export function Menu({ trigger, placement = 'bottom start', children }: MenuProps): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className={styles.dropdown} placement={placement} offset={4}>
        <AriaMenu className={styles.list}>{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface ItemProps {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  readonly isDisabled?: boolean;
  readonly onAction: () => void;
}

export function MenuItem({ label, icon: Icon, shortcut, ...props }: ItemProps): ReactNode {
  return (
    <AriaMenuItem {...props} textValue={label} className={styles.item}>
      {Icon ? <Icon size={14} /> : <span className={styles.noIcon} />}
      <Text slot="label" className={styles.label}>
        {label}
      </Text>
      {shortcut && <Keyboard className={styles.detail}>{shortcutText(shortcut)}</Keyboard>}
    </AriaMenuItem>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator className={styles.separator} />;
}
