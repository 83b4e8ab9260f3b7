import { expect, test } from 'vitest';
import { REPORT_SELECTION, selectionOf } from '../../state/selection.ts';
import { sheetPoint } from '../geometry/coordinates.ts';
import { heading, name, pointer, sheet, TOPS, total } from '../sheet.fixture.ts';
import { pressOn } from './press.ts';

const both = selectionOf([name.path, total.path]);
const press = (selection, placed, adding) =>
  pressOn(sheet, selection, { kind: 'element', placed }, sheetPoint(0, 0), adding);

test('a press keeps the selection for dragging, and a click narrows it', () => {
  expect(press(both, total, false)).toMatchObject({ pressed: both, clicked: selectionOf([total.path]) });
});

test('Shift adds and takes away', () => {
  expect(press(selectionOf([name.path]), total, true).clicked).toEqual(both);
  expect(press(both, total, true).clicked).toEqual(selectionOf([name.path]));
});

test('a marquee catches what it touches, through several bands', () => {
  const { drag } = pressOn(sheet, REPORT_SELECTION, { kind: 'ground' }, sheetPoint(110, TOPS.record + 5), false);
  expect(drag.to(pointer(-70, TOPS.pageHeader)).edit()).toEqual(selectionOf([heading.path, name.path]));
});
