import type { ReactNode } from 'react';
import { choiceWritten, originOf, type ValueChoice } from '../../formula/value-choices.ts';
import type { Option } from '../../ui/option.ts';
import { Select } from '../../ui/select.tsx';

interface ValueSelectProps {
  readonly label: string;
  /** An expression. One that is not among the choices shows as it is written. */
  readonly value: string | undefined;
  readonly choices: readonly ValueChoice[];
  /** What the empty expression means, where it is allowed. */
  readonly emptyLabel?: string;
  readonly placeholder?: string;
  readonly onChange: (expression: string) => void;
}

export function ValueSelect({ value, choices, emptyLabel, placeholder, ...props }: ValueSelectProps): ReactNode {
  const options: Option[] = choices.map((choice) => ({
    value: choice.shortest,
    label: choice.label ?? choice.name,
    detail: originOf(choice),
  }));
  if (emptyLabel) options.unshift({ value: '', label: emptyLabel });
  const selected = value === '' && emptyLabel ? '' : choiceWritten(choices, value ?? '')?.shortest;
  return <Select {...props} options={options} value={selected} placeholder={placeholder ?? (value || 'Choose')} />;
}
