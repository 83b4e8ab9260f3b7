import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { addLine } from '../../model/edits/lines.ts';
import { hasOwnPage, type OwnPageBand, setOwnPage } from '../../model/edits/own-page.ts';
import { type BandName, type BandPath, bandAt, type LinePath, pathText } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { editReport, select } from '../state/document.ts';
import { Button } from '../ui/button.tsx';
import { Checkbox } from '../ui/checkbox.tsx';
import { Section } from '../ui/section.tsx';
import layout from './layout.module.css';
import { LineControls } from './line-controls.tsx';

const PURPOSES: Record<BandName | 'header' | 'footer', string> = {
  title: 'Prints once, at the start of the report.',
  pageHeader: 'Prints at the top of every page.',
  header: 'Prints before the records of each group.',
  record: 'Prints once for every record.',
  footer: 'Prints after the records of each group. Totals here cover the group.',
  empty: 'Prints in place of groups and records when there are none.',
  background: 'Prints under every page: a watermark, or a pre-printed form.',
  summary: 'Prints once, after the last record. Totals here cover the report.',
  pageFooter: 'Prints at the bottom of every page.',
};

interface BandFormProps {
  readonly report: Report;
  readonly path: BandPath;
  readonly title?: string;
}

export function BandForm({ report, path, title = 'Lines' }: BandFormProps): ReactNode {
  const add = (): void =>
    editReport('Add line', (draft) => {
      addLine(draft, path);
    });
  return (
    <Section title={title}>
      <p className={layout.hint}>{PURPOSES[path[0] === 'bands' ? path[1] : path[2]]}</p>
      {bandAt(report, path).map((line, index) => {
        const linePath: LinePath = [...path, index];
        return (
          <div key={pathText(linePath)} className={layout.listRow}>
            <Button onPress={() => select({ kind: 'line', path: linePath })}>Line {index + 1}</Button>
            <LineControls path={linePath} line={line} />
          </div>
        );
      })}
      <Button icon={Plus} onPress={add}>
        Add line
      </Button>
      {(path[1] === 'title' || path[1] === 'summary') && <OwnPageCheckbox report={report} band={path[1]} />}
    </Section>
  );
}

function OwnPageCheckbox({ report, band }: { readonly report: Report; readonly band: OwnPageBand }): ReactNode {
  return (
    <Checkbox
      label="On a page of its own"
      isSelected={hasOwnPage(report, band)}
      isDisabled={report.bands[band].length === 0}
      onChange={(isOwn) => editReport('Change page break', (draft) => setOwnPage(draft, band, isOwn))}
    />
  );
}
