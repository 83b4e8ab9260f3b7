import { expect, test } from 'vitest';
import { sheetPoint } from '../geometry/coordinates.ts';
import { pointer, sheet, TOPS } from '../sheet.fixture.ts';
import { drawDrag } from './draw.ts';

const drawn = (tool, x, y) =>
  drawDrag(sheet, tool, sheetPoint(280, TOPS.title + 30)).to(pointer(x, TOPS.title + y)).ghost;

test('a box can be drawn backward, and a rule keeps its direction', () => {
  const from = sheetPoint(280, TOPS.pageHeader + 22);
  const to = pointer(240, TOPS.pageHeader + 10);
  expect(drawDrag(sheet, 'rectangle', from).to(to).ghost.frame).toEqual({ x: 240, y: 10, width: 40, height: 12 });
  expect(drawDrag(sheet, 'line', from).to(to).ghost.frame).toEqual({ x: 280, y: 22, width: -40, height: -12 });
});

test('a level stroke makes a text one line high', () => {
  expect(drawn('text', 340, 30).frame).toMatchObject({ width: 60, height: 14 });
});
