import { type ReactNode, useId, useRef } from 'react';
import { Menu, MenuTrigger, Popover } from 'react-aria-components';
import styles from './list.module.css';

interface Props {
  readonly label: string;
  /** In the window. */
  readonly at: { readonly x: number; readonly y: number };
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A menu that opens at a point instead of under a button. */
export function PointMenu({ label, at, onClose, children }: Props): ReactNode {
  const anchor = useRef<HTMLSpanElement>(null);
  const labelId = useId();
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: only keeps the browser's own menu from opening over this one
    <span
      ref={anchor}
      style={{ position: 'fixed', left: at.x, top: at.y }}
      onContextMenu={(event) => event.preventDefault()}
    >
      <span id={labelId} hidden>
        {label}
      </span>
      <MenuTrigger isOpen onOpenChange={onClose}>
        <Popover
          triggerRef={anchor}
          className={styles.dropdown}
          placement="bottom start"
          offset={2}
          aria-labelledby={labelId}
        >
          <Menu aria-labelledby={labelId} className={styles.list}>
            {children}
          </Menu>
        </Popover>
      </MenuTrigger>
    </span>
  );
}
