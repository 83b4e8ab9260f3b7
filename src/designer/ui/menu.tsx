import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  Keyboard,
  MenuTrigger,
  Popover,
  type PopoverProps,
  Separator,
  SubmenuTrigger,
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
  /** Ticks a setting that holds. */
  readonly isOn?: boolean;
  readonly onAction: () => void;
}

export function MenuItem({ label, icon: Icon, shortcut, isOn, ...props }: ItemProps): ReactNode {
  return (
    <AriaMenuItem {...props} textValue={label} className={styles.item}>
      {Icon ? <Icon size={14} /> : <span className={styles.noIcon} />}
      <Text slot="label" className={styles.label}>
        {label}
      </Text>
      {isOn && <Check size={14} role="img" aria-label="on" />}
      {shortcut && <Keyboard className={styles.detail}>{shortcutText(shortcut)}</Keyboard>}
    </AriaMenuItem>
  );
}

interface SubmenuProps {
  readonly label: string;
  readonly icon: LucideIcon;
  readonly children: ReactNode;
}

export function Submenu({ label, icon: Icon, children }: SubmenuProps): ReactNode {
  return (
    <SubmenuTrigger>
      <AriaMenuItem textValue={label} className={styles.item}>
        <Icon size={14} />
        <Text slot="label" className={styles.label}>
          {label}
        </Text>
        <ChevronRight size={14} />
      </AriaMenuItem>
      <Popover className={styles.dropdown} offset={4} crossOffset={-4}>
        <AriaMenu className={styles.list}>{children}</AriaMenu>
      </Popover>
    </SubmenuTrigger>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator className={styles.separator} />;
}
