import type { ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import type { Option } from './option.ts';
import styles from './segmented-control.module.css';
import { Tooltip } from './tooltip.tsx';

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value | undefined;
  /** An option that has an icon shows its label as a tooltip. */
  readonly options: readonly Option<Value>[];
  readonly isDisabled?: boolean;
  readonly onChange: (value: Value) => void;
}

export function SegmentedControl<Value extends string>(props: Props<Value>): ReactNode {
  const { label, value, options, isDisabled, onChange } = props;
  return (
    <ToggleButtonGroup
      aria-label={label}
      disallowEmptySelection
      selectedKeys={value === undefined ? [] : [value]}
      onSelectionChange={([key]) => onChange(key as Value)}
      isDisabled={isDisabled}
      className={styles.group}
    >
      {options.map((option) => (
        <Segment key={option.value} {...option} />
      ))}
    </ToggleButtonGroup>
  );
}

function Segment({ value, label, icon: Icon }: Option): ReactNode {
  const button = (
    <ToggleButton id={value} aria-label={label} className={styles.segment}>
      {Icon ? <Icon size={15} /> : <span>{label}</span>}
    </ToggleButton>
  );
  return Icon ? <Tooltip label={label}>{button}</Tooltip> : button;
}
