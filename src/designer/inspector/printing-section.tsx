import type { ReactNode } from 'react';
import type { ElementOf } from '../../model/element.ts';
import { findNamed } from '../../model/names.ts';
import type { Report } from '../../model/report.ts';
import { ExpressionField } from '../formula/expression-field.tsx';
import { Fold } from '../ui/fold.tsx';
import type { Option } from '../ui/option.ts';
import { Row } from '../ui/row.tsx';
import { Section } from '../ui/section.tsx';
import { Select } from '../ui/select.tsx';
import { type Chosen, chosenOfType, setChosen } from './chosen.ts';
import layout from './layout.module.css';
import { MIXED, sharedValue } from './shared-value.ts';

interface PrintingSectionProps {
  readonly report: Report;
  readonly chosen: readonly Chosen[];
}

const EXPRESSIONS = [
  { key: 'when', label: 'Prints when', placeholder: 'Always' },
  { key: 'link', label: 'Link', placeholder: 'Such as "mailto:" + Email' },
] as const;

const OVERFLOWS = [
  { value: 'grow', label: 'Wrap and grow' },
  { value: 'clip', label: 'Cut off' },
  { value: 'shrink', label: 'Shrink to fit' },
] as const;

/** No group can have this name. */
const EVERY_TIME = '';

export function PrintingSection({ report, chosen }: PrintingSectionProps): ReactNode {
  const lettered = chosenOfType(chosen, 'field', 'text');
  const fields = chosenOfType(chosen, 'field');
  const printsOnce = fields.some(({ element }) => element.printOnce !== undefined);
  const mayRepeat = report.groups.length > 0 && fields.some(({ path }) => path[1] === 'record');
  const inUse = [
    ...EXPRESSIONS.map(({ key }) => chosen.some(({ element }) => element[key] !== undefined)),
    lettered.some(({ element }) => element.overflow !== 'grow'),
    printsOnce,
  ];
  return (
    <Fold count={inUse.filter(Boolean).length} isRare>
      <Section title="Printing">
        {EXPRESSIONS.map(({ key, label, placeholder }) => {
          const text = sharedValue(chosen, ({ element }) => element[key] ?? '');
          return (
            <div key={key} className={layout.stacked}>
              <span>{label}</span>
              <ExpressionField
                label={label}
                value={text ?? ''}
                path={[...(chosen[0]?.path ?? []), key]}
                placeholder={text === undefined ? MIXED : placeholder}
                onChange={(typed) => setChosen(`Edit ${label.toLowerCase()}`, chosen, key, typed.trim() || undefined)}
              />
            </div>
          );
        })}
        {lettered.length > 0 && (
          <Row label="If too long">
            <Select
              label="If too long"
              options={OVERFLOWS}
              value={sharedValue(lettered, ({ element }) => element.overflow)}
              placeholder={MIXED}
              onChange={(overflow) => setChosen('Change overflow', lettered, 'overflow', overflow)}
            />
          </Row>
        )}
        {(mayRepeat || printsOnce) && <PrintOnceRow report={report} fields={fields} />}
      </Section>
    </Fold>
  );
}

interface PrintOnceRowProps {
  readonly report: Report;
  readonly fields: readonly Chosen<ElementOf<'field'>>[];
}

function PrintOnceRow({ report: { groups }, fields }: PrintOnceRowProps): ReactNode {
  const written = sharedValue(fields, ({ element }) => element.printOnce ?? EVERY_TIME);
  const group = written ? findNamed(groups, written) : undefined;
  const options: Option[] = [
    { value: EVERY_TIME, label: 'On every record' },
    ...groups.map(({ name }) => ({ value: name, label: `Once per ${name}` })),
  ];
  if (written && !group) options.push({ value: written, label: `${written} (missing)` });
  return (
    <Row label="Prints">
      <Select
        label="Print once"
        options={options}
        value={group?.name ?? written}
        placeholder={MIXED}
        onChange={(name) => setChosen('Change print once', fields, 'printOnce', name || undefined)}
      />
    </Row>
  );
}
