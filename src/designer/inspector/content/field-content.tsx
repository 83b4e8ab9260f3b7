import type { ReactNode } from 'react';
import { VALUE_TYPES } from '../../../model/value-type.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { useExamination } from '../../formula/use-examination.ts';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { Select } from '../../ui/select.tsx';
import { TextField } from '../../ui/text-field.tsx';
import { type ContentProps, editChosen, setChosen } from '../chosen.ts';
import { MIXED, sharedValue } from '../shared-value.ts';
import { MaskRow } from './mask-row.tsx';
import { readTotal, setTotalKind, TOTAL_KINDS, type TotalKind } from './total.ts';

export function FieldContent({ chosen }: ContentProps<'field'>): ReactNode {
  const [{ path, element: first }] = chosen;
  const value = sharedValue(chosen, ({ element }) => element.value);
  const nullText = sharedValue(chosen, ({ element }) => element.nullText);
  const examined = useExamination([...path, 'value'], first.value);
  return (
    <Section title="Value">
      <ExpressionField
        label="Value"
        value={value ?? ''}
        path={[...path, 'value']}
        placeholder={value === undefined ? MIXED : 'A column or an expression'}
        onChange={(typed) => setChosen('Edit value', chosen, 'value', typed)}
      />
      <TotalRow chosen={chosen} />
      <MaskRow
        mask={sharedValue(chosen, ({ element }) => element.format ?? '')}
        specimen={{ path, expression: first.value, type: VALUE_TYPES.find((type) => type === examined?.type) }}
        onChange={(mask) => setChosen('Change mask', chosen, 'format', mask || undefined)}
      />
      <Row label="If unknown">
        <TextField
          label="Text for an unknown value"
          value={nullText ?? ''}
          placeholder={nullText === undefined ? MIXED : 'Print nothing'}
          onChange={(text) => setChosen('Change null text', chosen, 'nullText', text)}
        />
      </Row>
    </Section>
  );
}

const TOTAL_OPTIONS = [
  { value: 'none', label: 'None' },
  ...Object.entries(TOTAL_KINDS).map(([value, label]) => ({ value, label })),
] as { value: TotalKind | 'none'; label: string }[];

function TotalRow({ chosen }: ContentProps<'field'>): ReactNode {
  const setKind = (kind: TotalKind | 'none'): void =>
    editChosen('Change total', chosen, (field) => setTotalKind(field, kind === 'none' ? undefined : kind));
  // COUNT() is of nothing, so nothing would be left for another kind.
  const countsRecords = chosen.some(({ element }) => readTotal(element.value).of === '');
  return (
    <Row label="Total">
      <Select
        label="Total"
        options={countsRecords ? TOTAL_OPTIONS.filter(({ value }) => value === 'COUNT') : TOTAL_OPTIONS}
        value={sharedValue(chosen, ({ element }) => readTotal(element.value).kind ?? 'none')}
        placeholder={countsRecords ? 'None' : MIXED}
        onChange={setKind}
      />
    </Row>
  );
}
