import { expect, test } from 'vitest';
import { LABEL_SHEETS } from '../label-sheets.ts';
import { createReport } from '../report.ts';
import { applyLabelSheet, clearDisplacingBands, displacingBands, overflowsLabel, stackOnLabel } from './labels.ts';

test('a list becomes labels, and loses nothing until asked', () => {
  const sheet = LABEL_SHEETS.find(({ code }) => code === '5160');
  const elements = ['Town', 'Name'].map((value, index) => ({ type: 'field', value, x: 300 - 300 * index, width: 150 }));
  const bands = { title: [{ height: 30 }], record: [{ height: 14, elements }], background: [{ height: 9 }] };
  const report = createReport({ name: 'List', source: { table: 't' }, bands });

  applyLabelSheet(report, sheet);
  expect(displacingBands(report)).toEqual([['bands', 'title']]);
  expect(overflowsLabel(report, sheet)).toBe(true);

  clearDisplacingBands(report);
  stackOnLabel(report, sheet);
  expect(displacingBands(report)).toEqual([]);
  expect(overflowsLabel(report, sheet)).toBe(false);
  expect(report.bands.record).toMatchObject([{ height: 72, elements: [{ value: 'Name' }, { value: 'Town' }] }]);
});
