import type { ReactNode } from 'react';
import { Tooltip as AriaTooltip, TooltipTrigger } from 'react-aria-components';
import { shortcutText } from './shortcut.ts';
import styles from './tooltip.module.css';

interface Props {
  readonly label: string;
  readonly shortcut?: string;
  readonly children: ReactNode;
}

export function Tooltip({ label, shortcut, children }: Props): ReactNode {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {children}
      <AriaTooltip className={styles.tooltip} placement="bottom" offset={6}>
        {label}
        {shortcut && <kbd>{shortcutText(shortcut)}</kbd>}
      </AriaTooltip>
    </TooltipTrigger>
  );
}
