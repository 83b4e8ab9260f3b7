import type { ReactNode } from 'react';
import { NumberField as AriaNumberField, Group, Input } from 'react-aria-components';
import styles from './field.module.css';

interface Props {
  readonly label: string;
  /** Left out, the field is empty and shows its placeholder. */
  readonly value: number | undefined;
  readonly minValue?: number;
  readonly maxValue?: number;
  readonly prefix?: ReactNode;
  readonly unit?: string;
  readonly placeholder?: string;
  readonly isDisabled?: boolean;
  /** Called on Enter, on an arrow key and on leaving the field. */
  readonly onChange: (value: number) => void;
  /** Without it, an emptied field gets its value back. */
  readonly onClear?: () => void;
}

const FORMAT: Intl.NumberFormatOptions = { maximumFractionDigits: 2, useGrouping: false };

export function NumberField(props: Props): ReactNode {
  const { label, value, prefix, unit, placeholder, onChange, onClear, ...limits } = props;
  const commit = (typed: number): void => {
    if (Number.isNaN(typed)) onClear?.();
    // Leaving the field commits what it shows, which may be the value rounded.
    else if (value === undefined || Math.abs(typed - value) > 0.005) onChange(typed);
  };
  return (
    <AriaNumberField
      {...limits}
      aria-label={label}
      value={value ?? Number.NaN}
      onChange={commit}
      formatOptions={FORMAT}
      isWheelDisabled
      className={styles.field}
    >
      <Group className={styles.box}>
        {prefix && <span className={styles.affix}>{prefix}</span>}
        <Input className={styles.input} placeholder={placeholder} onFocus={(event) => event.target.select()} />
        {unit && <span className={styles.affix}>{unit}</span>}
      </Group>
    </AriaNumberField>
  );
}
