import { expect, test } from 'vitest';
import { createReport } from '../report.ts';
import { resizeLine } from './lines.ts';

function resized(height) {
  const elements = [
    { type: 'text', text: 'Name', y: 2, width: 50, height: 10 },
    { type: 'line', y: 20, width: 50 },
  ];
  const report = createReport({ name: 'R', source: { table: 'T' }, bands: { title: [{ height: 20, elements }] } });
  resizeLine(report, ['bands', 'title', 0], height);
  return report.bands.title[0];
}

test('a rule along the bottom follows it', () => {
  expect(resized(36)).toMatchObject({ height: 36, elements: [{ y: 2 }, { y: 36 }] });
});

test('a line stops shrinking at its lowest element', () => {
  expect(resized(-5)).toMatchObject({ height: 12, elements: [{ y: 2 }, { y: 12 }] });
});
