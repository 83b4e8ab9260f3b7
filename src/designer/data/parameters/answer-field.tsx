import type { ReactNode } from 'react';
import type { Answers, Parameter } from '../../../model/parameter.ts';
import { Select } from '../../ui/select.tsx';
import { ValueField, ValueFields } from '../../ui/value-field.tsx';
import { useColumnValues } from '../use-column-values.ts';

interface Props {
  readonly label: string;
  readonly placeholder: string;
  readonly parameter: Parameter;
  readonly answer: Answers[string] | undefined;
  /** `undefined` once it is emptied. */
  readonly onChange: (answer: string | string[] | undefined) => void;
}

export function asTexts(answer: Answers[string] | undefined): string[] {
  return [answer ?? []].flat().map((value) => {
    if (typeof value === 'boolean') return value ? 'yes' : 'no';
    return String(value);
  });
}

/** The control that suits a parameter's type and choices. */
export function AnswerField({ label, placeholder, parameter, answer, onChange }: Props): ReactNode {
  const { type, choices, multiple } = parameter;
  const ofColumn = useColumnValues(typeof choices === 'string' ? choices : undefined);
  const suggestions = Array.isArray(choices) ? asTexts(choices) : ofColumn;
  const values = asTexts(answer);
  const shared = { label, placeholder, type, suggestions };
  if (multiple)
    return (
      <ValueFields {...shared} values={values} onChange={(next) => onChange(next.length > 0 ? next : undefined)} />
    );
  if (Array.isArray(choices) && choices.length > 0) {
    const options = suggestions.map((value) => ({ value, label: value }));
    return <Select label={label} placeholder={placeholder} value={values[0]} options={options} onChange={onChange} />;
  }
  return <ValueField {...shared} value={values[0] ?? ''} onChange={(value) => onChange(value || undefined)} />;
}
