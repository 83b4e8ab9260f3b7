import { expect, test } from 'vitest';
import { heading, rule, sheet, TOPS, total } from '../sheet.fixture.ts';
import { sheetPoint } from './coordinates.ts';
import { hitAt } from './hit.ts';

const hit = (x, y, selected = []) => hitAt(sheet, selected, sheetPoint(x, y));

test('finds elements, rules within reach, line edges, lines and the ground', () => {
  expect(hit(120, TOPS.pageHeader + 15)).toMatchObject({ kind: 'element', placed: heading });
  expect(hit(250, TOPS.pageHeader + 32)).toMatchObject({ kind: 'element', placed: rule });
  expect(hit(250, TOPS.record + 21)).toMatchObject({ kind: 'edge', row: { path: ['bands', 'record', 0] } });
  expect(hit(250, TOPS.summary + 5)).toMatchObject({ kind: 'row', row: { path: ['bands', 'summary', 0] } });
  expect(hit(-60, TOPS.record)).toEqual({ kind: 'ground' });
});

test('only what is selected has handles', () => {
  expect(hit(369, TOPS.record + 6).kind).toBe('element');
  expect(hit(369, TOPS.record + 6, [total.path]).handle).toEqual({ across: 1, down: 0.5 });
  expect(hit(345, TOPS.record + 6, [total.path]).kind).toBe('element');
  expect(hit(201, TOPS.pageHeader + 31, [rule.path]).handle).toEqual({ across: 0, down: 0 });
});
