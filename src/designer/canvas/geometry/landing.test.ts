import { expect, test } from 'vitest';
import { sheet, TOPS } from '../sheet.fixture.ts';
import { sheetPoint } from './coordinates.ts';
import { landingAt } from './landing.ts';

test('text lands level with the text that is there', () => {
  const { frame } = landingAt(sheet, sheetPoint(240.6, TOPS.pageHeader + 19), { width: 30 });
  expect(frame).toEqual({ x: 240, y: 10, width: 30, height: 12 });
});

test('nothing lands outside the margins, however wide', () => {
  expect(landingAt(sheet, sheetPoint(440, TOPS.title), { width: 30 }).frame.x).toBe(370);
  expect(landingAt(sheet, sheetPoint(90, TOPS.title), { width: 900 }).frame).toMatchObject({ x: 0, width: 400 });
});

test("a band's label leads to the band", () => {
  expect(landingAt(sheet, sheetPoint(0, TOPS.summary - 10), { width: 30 }).row.path).toEqual(['bands', 'summary', 0]);
});
