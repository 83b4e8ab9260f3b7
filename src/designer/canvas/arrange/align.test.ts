import { expect, test } from 'vitest';
import { createReport } from '../../../model/report.ts';
import { layOutSheet, placedOn } from '../geometry/sheet.ts';
import { ACROSS, aligned, DOWN, distributed, sameSized } from './align.ts';

type Box = { x?: number; y?: number; width: number; height?: number; locked?: boolean };

function placed(...lines: Box[][]) {
  const record = lines.map((boxes) => ({
    height: 40,
    elements: boxes.map((box) => ({ type: 'rectangle' as const, ...box })),
  }));
  return placedOn(layOutSheet(createReport({ name: 'R', source: { table: 'T' }, bands: { record } }), 1));
}

test('aligns across lines, but up and down only within each', () => {
  const selected = placed(
    [
      { x: 10, y: 4, width: 20, height: 10 },
      { x: 50, y: 8, width: 50, height: 20 },
    ],
    [{ width: 10, height: 6 }],
  );
  expect(aligned(selected, ACROSS, 1).map(({ frame }) => frame.x)).toEqual([80, 50, 90]);
  expect(aligned(selected, DOWN, 1).map(({ frame }) => frame.y)).toEqual([18, 8, 34]);
});

test('lines up with what is locked, and leaves that alone', () => {
  const selected = placed([
    { x: 10, width: 20 },
    { x: 50, width: 50, locked: true },
  ]);
  expect(aligned(selected, ACROSS, 0).map(({ frame }) => frame.x)).toEqual([50]);
  expect(sameSized(selected, ACROSS).map(({ frame }) => frame.width)).toEqual([50]);
});

test('distributes by equal gaps, and keeps a column with its heading', () => {
  const columns = [
    { x: 0, width: 10 },
    { x: 12, width: 30 },
    { x: 80, width: 20 },
  ];
  expect(distributed(placed(columns, columns), ACROSS).map(({ frame }) => frame.x)).toEqual([0, 0, 30, 30, 80, 80]);
});
