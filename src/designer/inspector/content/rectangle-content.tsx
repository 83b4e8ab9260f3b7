import type { ReactNode } from 'react';
import { LONGEST_LENGTH } from '../../../model/element.ts';
import { NumberField } from '../../ui/number-field.tsx';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { type ContentProps, setChosen } from '../chosen.ts';
import { MIXED, sharedValue } from '../shared-value.ts';

export function RectangleContent({ chosen }: ContentProps<'rectangle'>): ReactNode {
  return (
    <Section title="Corners">
      <Row label="Radius">
        <NumberField
          label="Radius"
          unit="pt"
          minValue={0}
          maxValue={LONGEST_LENGTH}
          value={sharedValue(chosen, ({ element }) => element.radius)}
          placeholder={MIXED}
          onChange={(radius) => setChosen('Change radius', chosen, 'radius', radius)}
        />
      </Row>
    </Section>
  );
}
