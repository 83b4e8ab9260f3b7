import { produce } from 'immer';
import { expect, test } from 'vitest';
import { report, TOPS } from '../sheet.fixture.ts';
import { sheetPoint } from './coordinates.ts';
import { landingAt } from './landing.ts';
import { layOutSheet, placedOn, throughBottom } from './sheet.ts';
import { snap, snapperFor } from './snap.ts';

const sheetAfter = (edit) => layOutSheet(produce(report, edit), 1);
const labelsOf = (sheet) => sheet.bands.map(({ label }) => label);

test('an optional band shows while it has lines or is selected', () => {
  const usual = ['Title', 'Page header', 'Record', 'Summary', 'Page footer'];
  expect(labelsOf(layOutSheet(report, 1))).toEqual(usual);
  expect(labelsOf(layOutSheet(report, 1, ['bands', 'background']))).toEqual([...usual, 'Background']);
  expect(labelsOf(sheetAfter(({ bands }) => void bands.empty.push(bands.record[0])))).toContain('No records');
});

test('a band in columns is as wide as one, and its edge attracts and confines', () => {
  const sheet = sheetAfter(({ page }) => void Object.assign(page.columns, { count: 2, gap: 30 }));
  expect(sheet.rows.map(({ width }) => width)).toEqual([400, 400, 185, 400, 400]);
  expect(snap(snapperFor(sheet, []).across, 182)).toBe(185);
  expect(landingAt(sheet, sheetPoint(300, TOPS.record + 5), { width: 50 }).frame.x).toBe(135);
});

test('an element runs through to the bottom of its end line', () => {
  const sheet = sheetAfter(({ bands }) => {
    bands.pageHeader[0].elements[1].through = 'end';
    bands.record[0].id = 'end';
  });
  const [heading, rule] = placedOn(sheet);
  expect(throughBottom(sheet, rule)).toBe(TOPS.record + 20);
  expect(throughBottom(sheet, heading)).toBeUndefined();
});
