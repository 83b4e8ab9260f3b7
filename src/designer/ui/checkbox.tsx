import { Check, Minus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Checkbox as AriaCheckbox, type CheckboxProps } from 'react-aria-components';
import styles from './checkbox.module.css';

interface Props extends Omit<CheckboxProps, 'children' | 'className'> {
  readonly label: string;
}

export function Checkbox({ label, ...props }: Props): ReactNode {
  const Mark = props.isIndeterminate ? Minus : Check;
  return (
    <AriaCheckbox {...props} className={styles.checkbox}>
      <span className={styles.box}>
        <Mark size={12} />
      </span>
      {label}
    </AriaCheckbox>
  );
}
