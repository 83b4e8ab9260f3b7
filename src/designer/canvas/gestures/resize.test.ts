import { expect, test } from 'vitest';
import { sheetPoint } from '../geometry/coordinates.ts';
import { bandsAfter, pointer, rule, sheet, TOPS, total } from '../sheet.fixture.ts';
import { lineResizeDrag, resizeDrag } from './resize.ts';

const origin = sheetPoint(0, 0);
const resized = (placed, handle, to) => bandsAfter(resizeDrag(sheet, [placed], placed, handle, origin).to(to).edit);

test('the left side moves while the right stays, and never passes it', () => {
  const left = { across: 0, down: 0.5 };
  expect(resized(total, left, pointer(-40, 9)).record[0].elements[1]).toMatchObject({ x: 280, width: 90, height: 12 });
  expect(resized(total, left, pointer(70, 0)).record[0].elements[1]).toMatchObject({ x: 368, width: 2 });
});

test('a box pulled past the bottom heightens its line', () => {
  expect(resized(total, { across: 0.5, down: 1 }, pointer(0, 30)).record[0].height).toBe(42);
});

test('Shift keeps the proportions', () => {
  const bands = resized(total, { across: 1, down: 1 }, pointer(25, 0, { constrained: true, free: true }));
  expect(bands.record[0].elements[1]).toMatchObject({ width: 75, height: 18 });
});

test('a rule is taken by an end, and stays level unless clearly tilted', () => {
  const after = (to) => resized(rule, { across: 0, down: 0 }, to).pageHeader[0].elements[1];
  expect(after(pointer(-20, -2))).toMatchObject({ x: 180, y: 30, width: 120, height: 0 });
  expect(after(pointer(-20, -20))).toMatchObject({ x: 180, y: 10, width: 120, height: 20 });
});

test('a line follows its edge on the grid', () => {
  const drag = lineResizeDrag(sheet, total.row, sheetPoint(0, TOPS.record + 20));
  expect(bandsAfter(drag.to(pointer(0, TOPS.record + 50.4)).edit).record[0].height).toBe(50);
});
