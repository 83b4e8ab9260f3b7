import { expect, test } from 'vitest';
import { createLibrary } from '../library.ts';
import { removeLine } from './lines.ts';
import { ensureLineId, linesFrom, setLineId } from './through.ts';

const END = ['bands', 'summary', 1];

function ruledReport() {
  const shape = { type: 'rectangle', width: 9, through: 'END' };
  const bands = {
    title: [{ height: 9, id: 'summary', elements: [shape] }],
    summary: [{ height: 9 }, { height: 9, id: 'end' }],
    background: [{ height: 9 }],
  };
  const [report] = createLibrary({ reports: [{ name: 'R', source: { table: 'T' }, bands }] }).reports;
  return { report, shape: report.bands.title[0].elements[0] };
}

test('a shape can end below its line, but not on the background', () => {
  expect(linesFrom(ruledReport().report, ['bands', 'summary', 0])).toEqual([['bands', 'summary', 0], END]);
});

test('a line keeps its id, or gets a free one', () => {
  const { report } = ruledReport();
  expect(ensureLineId(report, END)).toBe('end');
  expect(ensureLineId(report, ['bands', 'summary', 0])).toBe('summary-2');
});

test('shapes follow a changed id, which no other line may have', () => {
  const { report, shape } = ruledReport();
  setLineId(report, END, 'total');
  expect(shape.through).toBe('total');
  expect(() => setLineId(report, END, 'Summary')).toThrow('Another line');
});

test('a deleted line lets go of its shapes', () => {
  const { report, shape } = ruledReport();
  removeLine(report, END);
  expect(shape).not.toHaveProperty('through');
});
