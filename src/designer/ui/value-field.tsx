import { type ReactNode, useId } from 'react';
import type { DeclaredType } from '../../model/value-type.ts';
import styles from './field.module.css';
import { Select } from './select.tsx';
import { useDraft } from './use-draft.ts';

interface Props {
  readonly label: string;
  readonly type: DeclaredType;
  /** As the command line takes it: a plain numeral, an ISO date, yes or no. */
  readonly value: string;
  readonly placeholder?: string;
  readonly suggestions?: readonly string[];
  readonly onChange: (value: string) => void;
}

const LOGICAL = [
  { value: 'yes', label: 'Yes' },
  { value: 'no', label: 'No' },
];

/** One value of a type, with the browser's own calendar and list of suggestions. */
export function ValueField({ label, type, value, placeholder, suggestions = [], onChange }: Props): ReactNode {
  const list = useId();
  const draft = useDraft(value, onChange);
  if (type === 'logical') {
    return (
      <Select
        label={label}
        value={value || undefined}
        placeholder={placeholder}
        options={LOGICAL}
        onChange={onChange}
      />
    );
  }
  // A pick from the calendar or the list is no typing, and is whole at once.
  const change = (text: string, event: Event): void => {
    const typed = event instanceof InputEvent && event.inputType !== 'insertReplacementText';
    draft.setText(typed ? text : undefined);
    if (!typed) onChange(text);
  };
  return (
    <div className={styles.field}>
      <div className={styles.box}>
        <input
          aria-label={label}
          className={styles.input}
          type={type === 'date' ? 'date' : 'text'}
          inputMode={type === 'number' ? 'decimal' : undefined}
          list={suggestions.length > 0 ? list : undefined}
          placeholder={placeholder}
          value={draft.text}
          onChange={({ target, nativeEvent }) => change(target.value, nativeEvent)}
          onBlur={draft.commit}
          onKeyDown={draft.onKeyDown}
        />
        <datalist id={list}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      </div>
    </div>
  );
}

interface ListProps extends Omit<Props, 'value' | 'onChange'> {
  readonly values: readonly string[];
  readonly onChange: (values: string[]) => void;
}

/** A field for each value, and an empty one for the next. Emptying a field removes its value. */
export function ValueFields({ label, values, onChange, ...props }: ListProps): ReactNode {
  return [...values, ''].map((value, index) => (
    <ValueField
      key={index}
      {...props}
      label={`${label} ${index + 1}`}
      value={value}
      placeholder={index > 0 ? 'And also…' : props.placeholder}
      onChange={(next) => onChange(values.toSpliced(index, 1, next).filter((each) => each !== ''))}
    />
  ));
}
