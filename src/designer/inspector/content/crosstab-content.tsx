import { Plus, X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { ElementOf } from '../../../model/element.ts';
import { pathText } from '../../../model/paths.ts';
import { useOutline } from '../../data/use-outline.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { valueChoices } from '../../formula/value-choices.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { TextField } from '../../ui/text-field.tsx';
import { type Chosen, type ContentProps, setChosen } from '../chosen.ts';
import { RepeatsNote } from '../total/repeats-note.tsx';

type Crosstab = ElementOf<'crosstab'>;

interface Props {
  readonly crosstab: Chosen<Crosstab>;
}

const SIDES = { rows: 'Row', columns: 'Column' } as const;

/** Its lists are edited for one crosstab at a time. */
export function CrosstabContent({ chosen: [crosstab, ...others] }: ContentProps<'crosstab'>): ReactNode {
  if (others.length > 0) return null;
  return (
    <>
      <Levels crosstab={crosstab} side="rows" />
      <Levels crosstab={crosstab} side="columns" />
      <Values crosstab={crosstab} />
    </>
  );
}

function Levels({ crosstab, side }: Props & { readonly side: keyof typeof SIDES }): ReactNode {
  const choices = valueChoices(useOutline()).filter(({ type }) => type !== 'blob');
  const keys = crosstab.element[side];
  const setKeys = (next: string[]): void => setChosen(`Change ${side}`, [crosstab], side, next);
  const adder = (
    <Menu placement="bottom end" trigger={<IconButton label={`Add a level of ${side}`} icon={Plus} />}>
      {choices.map(({ shortest, qualified }) => (
        <MenuItem key={qualified} label={shortest} onAction={() => setKeys([...keys, shortest])} />
      ))}
    </Menu>
  );
  return (
    <Section title={`${SIDES[side]}s`} actions={adder}>
      {keys.map((key, index) => {
        const path = [...crosstab.path, side, index];
        const label = `${SIDES[side]} level ${index + 1}`;
        return (
          <Row key={pathText(path)}>
            <ExpressionField
              label={label}
              value={key}
              path={path}
              onChange={(typed) => setKeys(keys.with(index, typed))}
            />
            <IconButton
              label={`Remove ${label.toLowerCase()}`}
              icon={X}
              onPress={() => setKeys(keys.toSpliced(index, 1))}
            />
          </Row>
        );
      })}
    </Section>
  );
}

function Values({ crosstab }: Props): ReactNode {
  const { values, totalLabel } = crosstab.element;
  const setValues = (next: Crosstab['values']): void => setChosen('Change values', [crosstab], 'values', next);
  const adder = (
    <IconButton label="Add a value" icon={Plus} onPress={() => setValues([...values, { value: 'COUNT()' }])} />
  );
  return (
    <Section title="Values" actions={adder}>
      {values.map((measure, index) => {
        const path = [...crosstab.path, 'values', index, 'value'];
        const name = `value ${index + 1}`;
        const change = (part: Partial<typeof measure>): void => setValues(values.with(index, { ...measure, ...part }));
        return (
          <Fragment key={pathText(path)}>
            <Row>
              <ExpressionField
                label={`Value ${index + 1}`}
                value={measure.value}
                path={path}
                onChange={(value) => change({ value })}
              />
              <IconButton
                label={`Remove ${name}`}
                icon={X}
                isDisabled={values.length === 1}
                onPress={() => setValues(values.toSpliced(index, 1))}
              />
            </Row>
            <Row>
              <TextField
                label={`Heading of ${name}`}
                placeholder="Heading"
                value={measure.label}
                onChange={(label) => change({ label: label || undefined })}
              />
              <TextField
                label={`Mask of ${name}`}
                placeholder="Mask"
                value={measure.format}
                onChange={(format) => change({ format: format || undefined })}
              />
            </Row>
          </Fragment>
        );
      })}
      <RepeatsNote chosen={crosstab} />
      <Row label="Totals say">
        <TextField
          label="Label of totals"
          value={totalLabel}
          onChange={(text) => setChosen('Change label of totals', [crosstab], 'totalLabel', text)}
        />
      </Row>
    </Section>
  );
}
