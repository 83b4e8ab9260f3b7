import { produce } from 'immer';
import { createReport } from '../../model/report.ts';
import { sheetPoint } from './geometry/coordinates.ts';
import { layOutSheet, placedOn } from './geometry/sheet.ts';

export const report = createReport({
  name: 'Orders',
  source: { table: 'Orders' },
  page: { size: { width: 500, height: 700 }, margins: 50 },
  bands: {
    pageHeader: [
      {
        height: 40,
        elements: [
          { type: 'text', text: 'Name', x: 101, y: 10, width: 60, height: 12 },
          { type: 'line', x: 200, y: 30, width: 100 },
        ],
      },
    ],
    record: [
      {
        height: 20,
        elements: [
          { type: 'field', value: 'Name', x: 20, width: 40 },
          { type: 'field', value: 'Total', x: 320, width: 50, height: 12 },
        ],
      },
    ],
  },
});

// At one pixel a point, with labels of 22 and empty bands of 18, the lines start here:
export const TOPS = { title: 22, pageHeader: 62, record: 124, summary: 166 };
export const sheet = layOutSheet(report, 1);
export const [heading, rule, name, total] = placedOn(sheet);

export function pointer(x, y, keys = {}) {
  return { at: sheetPoint(x, y), constrained: false, free: false, alternate: false, ...keys };
}

export function bandsAfter(edit) {
  return produce(report, (draft) => void edit(draft)).bands;
}
