import { expect, test } from 'vitest';
import { createReport } from '../report.ts';
import { addLine } from './lines.ts';
import { hasOwnPage, setOwnPage } from './own-page.ts';

test('title and summary keep a page of their own when they gain a line', () => {
  const bands = { title: [{ height: 20 }], summary: [{ height: 20 }] };
  const report = createReport({ name: 'Test', source: { table: 't' }, bands });
  for (const band of ['title', 'summary']) {
    setOwnPage(report, band, true);
    addLine(report, ['bands', band]);
    expect(hasOwnPage(report, band)).toBe(true);
  }
  expect(report.bands.title.map((line) => line.breakAfter)).toEqual([false, true]);
  expect(report.bands.summary.map((line) => line.breakBefore)).toEqual([true, false]);
});
