import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { ListBox, ListBoxItem, Popover } from 'react-aria-components';
import styles from './list.module.css';
import type { Option } from './option.ts';

/** What a select drops down. */
export function OptionList({ options }: { readonly options: readonly Option[] }): ReactNode {
  return (
    <Popover className={styles.dropdown} offset={4}>
      <ListBox className={styles.list}>
        {options.map(({ value, label, icon: Icon, detail }) => (
          <ListBoxItem key={value} id={value} textValue={label} className={styles.item}>
            <Check size={14} className={styles.check} />
            {Icon && <Icon size={14} />}
            <span className={styles.label}>{label}</span>
            {detail && <span className={styles.detail}>{detail}</span>}
          </ListBoxItem>
        ))}
      </ListBox>
    </Popover>
  );
}
