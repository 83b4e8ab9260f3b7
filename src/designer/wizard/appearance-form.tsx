import { IdCard, LayoutGrid, List, ListTree, type LucideIcon, Mail, Sigma } from 'lucide-react';
import type { ReactNode } from 'react';
import { Radio, RadioGroup } from 'react-aria-components';
import { ACCENTS, type Accent, type Appearance, type Look, type Spacing } from '../../engine/instant/recipe.ts';
import { LABEL_SHEETS } from '../../model/label-sheets.ts';
import type { Option } from '../ui/option.ts';
import { SegmentedControl } from '../ui/segmented-control.tsx';
import { Select } from '../ui/select.tsx';
import styles from './wizard.module.css';

interface Props {
  readonly appearance: Appearance;
  readonly onChange: (changes: Partial<Appearance>) => void;
}

const LOOKS: Record<Look, { readonly label: string; readonly detail: string; readonly icon: LucideIcon }> = {
  list: { label: 'List', detail: 'A row for each record', icon: List },
  grouped: { label: 'Grouped', detail: 'Headers and subtotals', icon: ListTree },
  summary: { label: 'Summary', detail: 'A row for each group', icon: Sigma },
  form: { label: 'Form', detail: 'A card for each record', icon: IdCard },
  letter: { label: 'Letter', detail: 'A page for each record', icon: Mail },
  labels: { label: 'Labels', detail: 'For sheets of stickers', icon: LayoutGrid },
};

const SPACINGS: readonly Option<Spacing>[] = [
  { value: 'single', label: 'Single' },
  { value: 'double', label: 'Double' },
];

const SHEETS: readonly Option[] = LABEL_SHEETS.map(({ code, paper, across, down }) => ({
  value: code,
  label: `Avery ${code}`,
  detail: `${across} × ${down} on ${paper}`,
}));

export function AppearanceForm({ appearance, onChange }: Props): ReactNode {
  const { look, spacing, accent, labelSheet } = appearance;
  return (
    <>
      <section className={styles.part}>
        <h3>Look</h3>
        <RadioGroup aria-label="Look" value={look} onChange={(value) => onChange({ look: value as Look })}>
          {Object.entries(LOOKS).map(([value, { label, detail, icon: Icon }]) => (
            <Radio key={value} value={value} aria-label={label} className={styles.look}>
              <Icon size={18} />
              <span>
                <b>{label}</b>
                {detail}
              </span>
            </Radio>
          ))}
        </RadioGroup>
        {look === 'labels' && (
          <Select
            label="Label sheet"
            options={SHEETS}
            value={labelSheet}
            onChange={(code) => onChange({ labelSheet: code })}
          />
        )}
      </section>
      <section className={styles.part}>
        <h3>Spacing</h3>
        <SegmentedControl
          label="Spacing"
          options={SPACINGS}
          value={spacing}
          onChange={(value) => onChange({ spacing: value })}
        />
      </section>
      <section className={styles.part}>
        <h3>Colour</h3>
        <RadioGroup
          aria-label="Colour"
          orientation="horizontal"
          value={accent}
          onChange={(value) => onChange({ accent: value as Accent })}
          className={styles.swatches}
        >
          {Object.entries(ACCENTS).map(([name, colors]) => (
            <Radio key={name} value={name} aria-label={name} style={{ background: colors.accent }} />
          ))}
        </RadioGroup>
      </section>
    </>
  );
}
