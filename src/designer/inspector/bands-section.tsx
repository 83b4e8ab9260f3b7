import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { addLine } from '../../model/edits/lines.ts';
import { type BandPath, bandAt, bandLabel, OPTIONAL_BANDS, pathText } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { editReport } from '../state/document.ts';
import { Button } from '../ui/button.tsx';
import { Checkbox } from '../ui/checkbox.tsx';
import { Section } from '../ui/section.tsx';

const OPTIONS = [
  { key: 'summaryOnly', label: 'Summary only: leave out the records' },
  { key: 'splitRecords', label: 'Let a record split across pages' },
] as const;

export function BandsSection({ report }: { readonly report: Report }): ReactNode {
  const set = (key: (typeof OPTIONS)[number]['key'], isOn: boolean): void =>
    editReport('Change report option', (draft) => {
      draft[key] = isOn;
    });
  const add = (path: BandPath): void =>
    editReport('Add band', (draft) => {
      addLine(draft, path);
      return { kind: 'band', path };
    });
  return (
    <Section title="Bands">
      <div>
        {OPTIONS.map(({ key, label }) => (
          <Checkbox key={key} label={label} isSelected={report[key]} onChange={(isOn) => set(key, isOn)} />
        ))}
      </div>
      {OPTIONAL_BANDS.filter((path) => bandAt(report, path).length === 0).map((path) => (
        <Button key={pathText(path)} icon={Plus} onPress={() => add(path)}>
          {`Add “${bandLabel(report, path)}” band`}
        </Button>
      ))}
    </Section>
  );
}
