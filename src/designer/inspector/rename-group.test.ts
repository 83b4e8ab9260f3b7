import { expect, test } from 'vitest';
import { createReport } from '../../model/report.ts';
import { renameGroup } from './rename-group.ts';

function reportWith(...elements) {
  const groups = [
    { name: 'Land', by: 'a' },
    { name: 'Town', by: 'b' },
  ];
  return createReport({ name: 'R', source: { table: 'T' }, groups, bands: { record: [{ height: 9, elements }] } });
}

test('scopes follow a renamed group, and other text does not', () => {
  const report = reportWith(
    { type: 'field', width: 9, value: `SUM(IIF(a, "Land", b), 'land') + INDEX(a, "Land")` },
    { type: 'text', width: 9, text: '"Land" {MAX(a, "Land") | 0}' },
  );
  renameGroup(report, 0, 'A "B"');
  expect(report.bands.record[0].elements).toMatchObject([
    { value: 'SUM(IIF(a, "Land", b), "A ""B""") + INDEX(a, "Land")' },
    { text: '"Land" {MAX(a, "A ""B""") | 0}' },
  ]);
});

test.each([
  ['town', 'town 2'],
  ['Report', 'Report 2'],
  [' ', 'Land'],
])('"%s" becomes "%s"', (wanted, expected) => {
  const report = reportWith();
  renameGroup(report, 0, wanted);
  expect(report.groups[0].name).toBe(expected);
});
