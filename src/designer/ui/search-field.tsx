import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { SearchField as AriaSearchField, Input } from 'react-aria-components';
import styles from './field.module.css';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly autoFocus?: boolean;
  /** Its arrow keys move through a list of results, while it keeps the focus. */
  readonly drivesList?: boolean;
  /** Called on every key. */
  readonly onChange: (value: string) => void;
  readonly onSubmit?: () => void;
}

const COMBOBOX = { role: 'combobox', type: 'text', 'aria-expanded': true } as const;

export function SearchField({ label, drivesList, ...props }: Props): ReactNode {
  return (
    <AriaSearchField {...props} aria-label={label} className={styles.field}>
      <div className={styles.box}>
        <Search size={14} className={styles.affix} />
        <Input className={styles.input} placeholder={label} {...(drivesList && COMBOBOX)} />
      </div>
    </AriaSearchField>
  );
}
