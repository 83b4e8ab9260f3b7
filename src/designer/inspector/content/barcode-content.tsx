import type { ReactNode } from 'react';
import { SYMBOLOGIES, type Symbology } from '../../../model/symbologies.ts';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { Select } from '../../ui/select.tsx';
import { type ContentProps, setChosen } from '../chosen.ts';
import { MIXED, sharedValue } from '../shared-value.ts';
import { ExpressionRow, OptionalTextRow, OptionRow } from './key-rows.tsx';

const OPTIONS = Object.entries(SYMBOLOGIES).map(([value, { label }]) => ({ value: value as Symbology, label }));

export function BarcodeContent({ chosen }: ContentProps<'barcode'>): ReactNode {
  return (
    <Section title="Code">
      <Row label="Kind">
        <Select
          label="Symbology"
          options={OPTIONS}
          value={sharedValue(chosen, ({ element }) => element.symbology)}
          placeholder={MIXED}
          onChange={(symbology) => setChosen('Change symbology', chosen, 'symbology', symbology)}
        />
      </Row>
      <ExpressionRow chosen={chosen} name="value" label="Value" placeholder="A column or an expression" />
      <OptionalTextRow chosen={chosen} name="format" label="Mask" placeholder="None, or 00000000" />
      <OptionRow chosen={chosen} name="showText" label="Print the value below" />
    </Section>
  );
}
