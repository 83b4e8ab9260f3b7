import { expect, test } from 'vitest';
import { createLibrary } from '../../../model/library.ts';
import { importReport } from './import-report.ts';

const KNOWN = [{ name: 'Sale', columns: [{ name: 'Total' }, { name: 'Day' }] }];

function printing(value, shared, element = {}) {
  const elements = [{ type: 'field', value, width: 80, ...element }];
  const report = { name: 'Sales', source: { table: 'Sale' }, bands: { record: [{ height: 14, elements }] } };
  return createLibrary({ ...shared, reports: [report] });
}

function sharing(rate) {
  return {
    parameters: [{ name: 'Rate', type: 'number', default: rate }],
    functions: [{ name: 'TAX', expression: ':Rate * 2' }],
    dictionary: { 'Sale.Gross': { expression: 'Total + TAX()' } },
    memos: { Note: '{Gross}' },
    styles: { Money: { base: 'Brand' }, Brand: { font: 'House' } },
    assets: { House: { mediaType: 'font/ttf', data: `font${rate}` } },
  };
}

test('brings what the report needs, however indirectly, and nothing else', () => {
  const source = printing('MEMO("Note")', sharing(1), { style: 'Money' });
  const expected = structuredClone(source);
  source.functions.push({ name: 'SPARE', parameters: [], expression: '1' });
  source.memos.Spare = '{SPARE()}';
  source.styles.Spare = { bold: true };
  const target = createLibrary({ reports: [] });
  expect(importReport(target, source, 0, KNOWN)).toEqual({ index: 0, notes: [] });
  expect(target).toEqual(expected);
});

test('shares what both libraries have alike', () => {
  const target = printing('MEMO("Note")', sharing(1), { style: 'Money' });
  const before = structuredClone(target);
  importReport(target, before, 0, KNOWN);
  expect(target).toEqual({ ...before, reports: [before.reports[0], { ...before.reports[0], name: 'Sales 2' }] });
});

test('renames what differs, and whatever comes to differ by using it', () => {
  const target = printing('MEMO("Note")', sharing(1), { style: 'Money' });
  const before = structuredClone(target);
  importReport(target, printing('MEMO("Note")', sharing(2), { style: 'Money' }), 0, KNOWN);
  expect(target.reports[0]).toEqual(before.reports[0]);
  expect(target.reports[1].bands.record[0].elements[0]).toMatchObject({
    value: 'MEMO("Note 2")',
    style: { base: 'Money 2' },
  });
  expect(target.memos).toEqual({ Note: '{Gross}', 'Note 2': '{Gross2}' });
  expect(target.dictionary['Sale.Gross2'].expression).toBe('Total + TAX2()');
  expect(target.functions.map(({ expression }) => expression)).toEqual([':Rate * 2', ':Rate2 * 2']);
  expect(target.styles).toEqual({ ...before.styles, 'Money 2': { base: 'Brand 2' }, 'Brand 2': { font: 'House 2' } });
});

test('leaves alone a column and a default calendar that reports here rely on, and says so', () => {
  const target = printing('IS-WORKDAY(Day)', {});
  const shared = { calendars: { default: { weekend: [6] } }, dictionary: { 'Sale.Day': { stored: 'unix' } } };
  const { notes } = importReport(target, printing('IS-WORKDAY(Day)', shared), 0, KNOWN);
  expect(Object.keys(target.calendars)).toEqual(['default 2']);
  expect(target.dictionary).toEqual({});
  expect(notes).toEqual([expect.stringContaining('default 2'), expect.stringContaining('Sale.Day')]);
});
