import { expect, test } from 'vitest';
import { createLibrary } from '../../../model/library.ts';
import { layOutSheet } from '../geometry/sheet.ts';
import { aimAcross, aimDown, firstAim, landingOfAim } from './aim.ts';

const elements = [
  { type: 'field', value: 'Orders.Freight', x: 200, width: 50 },
  { type: 'field', value: 'City', x: 0, width: 100 },
];
const [report] = createLibrary({
  reports: [{ name: 'Orders', source: { table: 'Orders' }, bands: { record: [{ height: 14, elements }] } }],
}).reports;
const sheet = layOutSheet(report, 1);
const record = firstAim(sheet, { kind: 'report' });
const FREIGHT = { kind: 'column', table: 'Orders', column: 'Freight' };

test('starts in the record, or in what is selected', () => {
  expect(record.row.path).toEqual(['bands', 'record', 0]);
  expect(firstAim(sheet, { kind: 'band', path: ['bands', 'title'] }).row.path).toEqual(['bands', 'title', 0]);
});

test('takes the first gap that is wide enough', () => {
  expect(landingOfAim(sheet, record, FREIGHT, { width: 80 }).frame.x).toBe(106);
  expect(landingOfAim(sheet, record, FREIGHT, { width: 120 }).frame.x).toBe(256);
});

test('puts a total under its column', () => {
  const { row, frame } = landingOfAim(sheet, aimDown(sheet, record, 1), FREIGHT, { width: 50 });
  expect([row.path[1], frame.x]).toEqual(['summary', 200]);
});

test('goes across by half inches and by the elements, and stops at the edges', () => {
  expect([180, 200].map((from) => aimAcross(sheet, record.row, from, 1).x)).toEqual([200, 216]);
  expect(aimAcross(sheet, record.row, 0, -1).x).toBe(0);
  const top = { row: sheet.rows[0] };
  expect(aimDown(sheet, top, -1)).toEqual(top);
});
