import type { ReactNode } from 'react';
import { MOST_COLUMNS, type PageSetup, paperOf } from '../../model/paper.ts';
import type { Report } from '../../model/report.ts';
import { editReport } from '../state/document.ts';
import { Fold } from '../ui/fold.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { Row } from '../ui/row.tsx';
import { Section } from '../ui/section.tsx';
import { SegmentedControl } from '../ui/segmented-control.tsx';
import { LabelSheetRows } from './label-sheet-rows.tsx';
import layout from './layout.module.css';
import { LEAST_ROOM } from './page-section.tsx';

const DIRECTIONS = [
  { value: 'down', label: 'Down' },
  { value: 'across', label: 'Across' },
] as const;

export function ColumnsSection({ report }: { readonly report: Report }): ReactNode {
  const { printable, columns } = paperOf(report.page);
  const { count, gap, direction } = columns;
  const mostColumns = Math.min(MOST_COLUMNS, Math.floor((printable.width + gap) / (LEAST_ROOM + gap)));
  const widestGap = Math.floor((printable.width - count * LEAST_ROOM) / Math.max(1, count - 1));
  return (
    <Fold isRare count={count > 1 ? count : 0}>
      <Section title="Columns and labels">
        <div className={layout.pairs}>
          <NumberField
            label="Number of columns"
            prefix="Columns"
            minValue={1}
            maxValue={Math.max(count, mostColumns)}
            value={count}
            onChange={(wanted) => changeColumns({ count: Math.round(wanted) })}
          />
          <NumberField
            label="Gap between columns"
            prefix="Gap"
            unit="pt"
            isDisabled={count === 1}
            minValue={0}
            maxValue={Math.max(gap, widestGap)}
            value={gap}
            onChange={(wanted) => changeColumns({ gap: wanted })}
          />
        </div>
        {count > 1 && (
          <Row label="Fill">
            <SegmentedControl
              label="Direction of columns"
              options={DIRECTIONS}
              value={direction}
              onChange={(wanted) => changeColumns({ direction: wanted })}
            />
          </Row>
        )}
        <LabelSheetRows report={report} />
      </Section>
    </Fold>
  );
}

function changeColumns(changed: Partial<PageSetup['columns']>): void {
  editReport('Change columns', ({ page }) => {
    Object.assign(page.columns, changed);
  });
}
