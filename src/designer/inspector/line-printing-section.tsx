import type { ReactNode } from 'react';
import { isPageBand, type LinePath } from '../../model/paths.ts';
import type { Line } from '../../model/report.ts';
import { ExpressionField } from '../formula/expression-field.tsx';
import { Checkbox } from '../ui/checkbox.tsx';
import { Fold } from '../ui/fold.tsx';
import { Section } from '../ui/section.tsx';

const OPTIONS = [
  { key: 'hideIfEmpty', label: 'Hide if its values are all empty' },
  { key: 'breakBefore', label: 'New page before' },
  { key: 'breakAfter', label: 'New page after' },
] as const;

interface LinePrintingSectionProps {
  readonly line: Line;
  readonly path: LinePath;
  readonly edit: (label: string, change: (line: Line) => void) => void;
}

export function LinePrintingSection({ line, path, edit }: LinePrintingSectionProps): ReactNode {
  const setWhen = (condition: string): void =>
    edit('Change condition', (drafted) => {
      if (condition.trim() === '') delete drafted.when;
      else drafted.when = condition;
    });
  const set = (key: (typeof OPTIONS)[number]['key'], isOn: boolean): void =>
    edit('Change line option', (drafted) => {
      drafted[key] = isOn;
    });
  // A break means nothing in a page band. One that a file has set there still shows, so that it can be cleared.
  const options = OPTIONS.filter(({ key }) => key === 'hideIfEmpty' || line[key] || !isPageBand(path));
  const inUse = [line.when !== undefined, ...OPTIONS.map(({ key }) => line[key])].filter(Boolean).length;
  return (
    <Fold isRare count={inUse}>
      <Section title="Condition and breaks">
        <ExpressionField
          label="Prints when"
          value={line.when ?? ''}
          path={[...path, 'when']}
          placeholder="Prints always, or when…"
          onChange={setWhen}
        />
        <div>
          {options.map(({ key, label }) => (
            <Checkbox key={key} label={label} isSelected={line[key]} onChange={(isOn) => set(key, isOn)} />
          ))}
        </div>
      </Section>
    </Fold>
  );
}
