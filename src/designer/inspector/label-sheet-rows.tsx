import type { ReactNode } from 'react';
import {
  applyLabelSheet,
  clearDisplacingBands,
  displacingBands,
  overflowsLabel,
  stackOnLabel,
} from '../../model/edits/labels.ts';
import { LABEL_SHEETS, type LabelSheet, labelSheetOf } from '../../model/label-sheets.ts';
import { bandLabel } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { editReport } from '../state/document.ts';
import { Button } from '../ui/button.tsx';
import { Row } from '../ui/row.tsx';
import { Select } from '../ui/select.tsx';
import layout from './layout.module.css';

const OPTIONS = LABEL_SHEETS.map(({ code, paper, across, down, width, height, unit }) => ({
  value: code,
  label: `Avery ${code}`,
  detail: `${across * down} on ${paper}, ${width} × ${Number(height.toFixed(2))} ${unit}`,
}));

export function LabelSheetRows({ report }: { readonly report: Report }): ReactNode {
  const sheet = labelSheetOf(report);
  const choose = (code: string): void => {
    const chosen = LABEL_SHEETS.find((candidate) => candidate.code === code);
    if (chosen) editReport('Choose label sheet', (draft) => applyLabelSheet(draft, chosen));
  };
  return (
    <>
      <Row label="Labels">
        <Select
          label="Label sheet"
          options={OPTIONS}
          value={sheet?.code}
          placeholder="Choose a sheet"
          onChange={choose}
        />
      </Row>
      {sheet && <Misfits report={report} sheet={sheet} />}
    </>
  );
}

/** Choosing a sheet deletes and moves nothing. What is then in the labels' way is named, with its cure. */
function Misfits({ report, sheet }: { readonly report: Report; readonly sheet: LabelSheet }): ReactNode {
  const displacing = displacingBands(report).map((path) => bandLabel(report, path));
  return (
    <>
      {displacing.length > 0 && (
        <>
          <p className={layout.warning}>These bands take room from the labels: {displacing.join(', ')}.</p>
          <Button onPress={() => editReport('Empty bands', clearDisplacingBands)}>Empty these bands</Button>
        </>
      )}
      {overflowsLabel(report, sheet) && (
        <>
          <p className={layout.warning}>The record does not fit on one label.</p>
          <Button onPress={() => editReport('Stack fields', (draft) => stackOnLabel(draft, sheet))}>
            Stack its fields
          </Button>
        </>
      )}
    </>
  );
}
