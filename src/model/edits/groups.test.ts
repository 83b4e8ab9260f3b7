import { expect, test } from 'vitest';
import { createReport } from '../report.ts';
import { addGroup, regroup } from './groups.ts';

const field = (value: string, x: number) => ({ type: 'field', value, format: '0.00', x, width: 60 });
const reportWith = (...summary) =>
  createReport({ name: 'R', source: { table: 'T' }, bands: { summary: [{ height: 20, elements: summary }] } });

test('a new group shows its value, and subtotals where the summary has totals', () => {
  const report = reportWith(field('SUM(Net)', 300), field('TODAY()', 0), field('SUM(Net, "report")', 400));
  addGroup(report, { name: 'Country', by: 'Country' });
  expect(report.groups[0].header[0].elements[0]).toMatchObject({ type: 'field', value: 'Country' });
  expect(report.groups[0].footer[0].elements).toMatchObject([{ text: 'Total {Country}' }, field('SUM(Net)', 300)]);
});

test('without totals it counts its records', () => {
  const report = reportWith();
  addGroup(report, { name: 'Country', by: 'Country' });
  expect(report.groups[0].footer[0].elements[0].text).toContain('COUNT()');
});

test('its name is neither that of another group nor of a scope', () => {
  const report = reportWith();
  for (const name of ['Page', 'City', 'city']) addGroup(report, { name, by: name });
  expect(report.groups.map(({ name }) => name)).toEqual(['Page 2', 'City', 'city 2']);
});

test('header and footer follow a new key', () => {
  const report = reportWith(field('SUM(Net)', 300));
  addGroup(report, { name: 'Day', by: 'Day', format: 'd mmm' });
  regroup(report, 0, 'YEAR(Day)');
  const [{ by, header, footer }] = report.groups;
  expect([by, header[0].elements[0].value, header[0].elements[0].format]).toEqual([
    'YEAR(Day)',
    'YEAR(Day)',
    undefined,
  ]);
  expect(footer[0].elements[0].text).toBe('Total {YEAR(Day)}');
});
