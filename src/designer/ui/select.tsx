import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Select as AriaSelect, Button, SelectValue } from 'react-aria-components';
import styles from './field.module.css';
import type { Option } from './option.ts';
import { OptionList } from './option-list.tsx';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  readonly onChange: (value: Value) => void;
}

export function Select<Value extends string>({ label, value, options, onChange, ...props }: Props<Value>): ReactNode {
  return (
    <AriaSelect
      {...props}
      aria-label={label}
      value={value ?? null}
      onChange={(key) => key !== null && onChange(key as Value)}
      className={styles.field}
    >
      <Button className={styles.box}>
        <SelectValue className={styles.input}>
          {({ selectedText, defaultChildren }) => selectedText || defaultChildren}
        </SelectValue>
        <ChevronDown size={14} className={styles.affix} />
      </Button>
      <OptionList options={options} />
    </AriaSelect>
  );
}
