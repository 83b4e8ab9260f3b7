import { expect, test } from 'vitest';
import { applyLabelSheet } from '../../model/edits/labels.ts';
import { addPageTotal, hasPageTotal } from '../../model/edits/page-totals.ts';
import { LABEL_SHEETS, labelSheetOf } from '../../model/label-sheets.ts';
import { paperOf } from '../../model/paper.ts';
import { field, libraryOf, line, print, sheet, tableOf } from '../engine.fixture.ts';

const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const reportOf = (written) => libraryOf(written).reports[0];

// From the makers' templates: labels a page, and the first label's distance from left and top in millimetres.
const TEMPLATES = {
  L7159: [24, 7.25, 12.9],
  L7160: [21, 7.25, 15.15],
  L7161: [18, 7.25, 8.7],
  L7162: [16, 4.65, 12.9],
  L7163: [14, 4.65, 15.15],
  L7165: [8, 4.65, 13.1],
  L7173: [10, 4.65, 6],
  L7651: [65, 4.75, 10.7],
  5160: [30, 4.76, 12.7],
  5161: [20, 3.97, 12.7],
  5162: [14, 3.97, 21.17],
  5163: [10, 3.97, 12.7],
  5164: [6, 3.97, 12.7],
  5167: [80, 7.62, 12.7],
};

test.each(LABEL_SHEETS)('$code fills a page with its number of labels', async (labels) => {
  const [count, left, top] = TEMPLATES[labels.code];
  const report = reportOf({ bands: { record: [line([field('n', { width: 50 })]), line([]), line([])] } });
  applyLabelSheet(report, labels);

  const { pages } = await print(report, tableOf('n INTEGER', upTo(2 * count + 1)));
  expect(pages.map((rows) => rows.join(' ').split(' ').length)).toEqual([count, count, 1]);
  const { margins } = paperOf(report.page);
  expect((margins.left * 25.4) / 72).toBeCloseTo(left, 1);
  expect((margins.top * 25.4) / 72).toBeCloseTo(top, 1);
  expect(labelSheetOf(report)).toBe(labels);
});

test('page totals are carried from each page to the next', async () => {
  const report = reportOf({ page: sheet(3 * 18 + 2 * 20), bands: { record: [line([field('n', { x: 200 })])] } });
  for (const kind of ['carried', 'brought', 'page']) {
    expect(hasPageTotal(report, kind, 'n')).toBe(false);
    addPageTotal(report, kind, report.bands.record[0].elements[0]);
    expect(hasPageTotal(report, kind, 'n')).toBe(true);
  }
  expect((await print(report, tableOf('n INTEGER', upTo(5)))).pages).toEqual([
    ['1', '2', 'Page total 3', 'Carried forward 3'],
    ['Brought forward 3', '3', '4', 'Page total 7', 'Carried forward 10'],
    ['Brought forward 10', '5', 'Page total 5'],
  ]);
});

test('nothing is carried into a group that numbers its own pages', async () => {
  const groups = [{ name: 'The "bill"', by: 'n > 3', resetPageNumber: true }];
  const report = reportOf({
    page: sheet(2 * 18 + 2 * 20),
    groups,
    bands: { record: [line([field('n', { x: 200 })])] },
  });
  for (const kind of ['carried', 'brought']) addPageTotal(report, kind, report.bands.record[0].elements[0]);
  expect((await print(report, tableOf('n INTEGER', upTo(6)))).pages).toEqual([
    ['1', '2', 'Carried forward 3'],
    ['Brought forward 3', '3'],
    ['4', '5', 'Carried forward 9'],
    ['Brought forward 9', '6'],
  ]);
});

test('the page totals of two fields share a line and a caption', async () => {
  const report = reportOf({ bands: { record: [line([field('n', { x: 350 }), field('n * 2', { x: 200 })])] } });
  for (const totalled of report.bands.record[0].elements) addPageTotal(report, 'page', totalled);
  expect((await print(report, tableOf('n INTEGER', upTo(3)))).rows.at(-1)).toBe('Page total 12 6');
});
