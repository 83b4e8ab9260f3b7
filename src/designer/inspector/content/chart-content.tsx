import type { ReactNode } from 'react';
import type { ElementOf } from '../../../model/element.ts';
import { ColorField } from '../../ui/color-field.tsx';
import type { Option } from '../../ui/option.ts';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { Select } from '../../ui/select.tsx';
import { type ContentProps, editChosen, setChosen } from '../chosen.ts';
import { MIXED, sharedValue } from '../shared-value.ts';
import { RepeatsNote } from '../total/repeats-note.tsx';
import { ExpressionRow, OptionalTextRow, OptionRow } from './key-rows.tsx';

type Kind = ElementOf<'chart'>['kind'];

const KINDS: readonly Option<Kind>[] = [
  { value: 'bar', label: 'Bars' },
  { value: 'line', label: 'Lines' },
  { value: 'area', label: 'Areas' },
  { value: 'pie', label: 'Pie' },
  { value: 'donut', label: 'Donut' },
  { value: 'scatter', label: 'Points' },
];

export function ChartContent({ chosen }: ContentProps<'chart'>): ReactNode {
  const kind = sharedValue(chosen, ({ element }) => element.kind);
  const canStack = (kind === 'bar' || kind === 'area') && chosen.some(({ element }) => element.series);
  const setKind = (next: Kind): void =>
    editChosen('Change chart kind', chosen, (chart) => {
      chart.kind = next;
      if (isRound(next)) delete chart.series;
    });
  return (
    <Section title="Plot">
      <Row label="Kind">
        <Select label="Chart kind" options={KINDS} value={kind} placeholder={MIXED} onChange={setKind} />
      </Row>
      <ExpressionRow chosen={chosen} name="title" label="Title" placeholder="None" />
      <ExpressionRow chosen={chosen} name="category" label="Category" placeholder="A column" />
      <ExpressionRow chosen={chosen} name="value" label="Value" placeholder="SUM(Amount)" />
      {chosen.length === 1 && <RepeatsNote chosen={chosen[0]} />}
      {!isRound(kind) && <ExpressionRow chosen={chosen} name="series" label="Series" placeholder="None" isOptional />}
      {canStack && <OptionRow chosen={chosen} name="stacked" label="Stack the series" />}
      <OptionalTextRow chosen={chosen} name="categoryFormat" label="Label mask" placeholder="Automatic" />
      <OptionalTextRow chosen={chosen} name="format" label="Value mask" placeholder="Automatic" />
      <Colours chosen={chosen} />
    </Section>
  );
}

/** Ends in an empty field, which adds one more. */
function Colours({ chosen }: ContentProps<'chart'>): ReactNode {
  const { colors } = chosen[0].element;
  const setColors = (next: string[]): void => setChosen('Change chart colours', chosen, 'colors', next);
  return Array.from({ length: colors.length + 1 }, (_, index) => `Colour ${index + 1}`).map((label, index) => (
    <Row key={label} label={label}>
      <ColorField
        label={label}
        value={colors[index]}
        placeholder={index === 0 ? 'The palette' : 'Add one'}
        onChange={(color) => setColors(colors.toSpliced(index, 1, color))}
        onClear={() => setColors(colors.toSpliced(index, 1))}
      />
    </Row>
  ));
}

function isRound(kind: Kind | undefined): boolean {
  return kind === 'pie' || kind === 'donut';
}
