import { ChevronDown } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { ComboBox as AriaComboBox, Button, Group, Input, type Key } from 'react-aria-components';
import styles from './field.module.css';
import type { Option } from './option.ts';
import { OptionList } from './option-list.tsx';
import { useDraft } from './use-draft.ts';

interface Props {
  readonly label: string;
  readonly value: string | undefined;
  readonly options: readonly Option[];
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  /** Called with the value of a picked option, or with the typed text on Enter and on leaving the field. */
  readonly onChange: (value: string) => void;
}

/** A text field with suggestions. */
export function ComboBox({ label, value = '', options, placeholder, isDisabled, onChange }: Props): ReactNode {
  const draft = useDraft(value, onChange);
  const pick = (key: Key | null): void => {
    if (key === null) return;
    draft.setText(undefined);
    onChange(String(key));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const isInList = event.currentTarget.hasAttribute('aria-activedescendant');
    if (!isInList) draft.onKeyDown(event);
  };
  return (
    <AriaComboBox
      aria-label={label}
      allowsCustomValue
      menuTrigger="manual"
      defaultFilter={() => true}
      value={null}
      onChange={pick}
      inputValue={draft.text}
      isDisabled={isDisabled}
      className={styles.field}
    >
      <Group className={styles.box}>
        <Input
          className={styles.input}
          placeholder={placeholder}
          onChange={(event) => draft.setText(event.target.value)}
          onBlur={draft.commit}
          onKeyDown={onKeyDown}
        />
        <Button className={styles.opener}>
          <ChevronDown size={14} />
        </Button>
      </Group>
      <OptionList options={options} />
    </AriaComboBox>
  );
}
