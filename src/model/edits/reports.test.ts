import { expect, it } from 'vitest';
import { createLibrary } from '../library.ts';
import { addReport, renameReport } from './reports.ts';

const libraryOf = (...names) => createLibrary({ reports: names.map((name) => ({ name, source: { table: 't' } })) });
const namesIn = (library) => library.reports.map((report) => report.name);

it('adds a report under a free name', () => {
  const library = libraryOf('Sales', 'Stock');
  expect(addReport(library, library.reports[0], 1)).toBe(1);
  expect(namesIn(library)).toEqual(['Sales', 'Sales 2', 'Stock']);
});

it.each([
  [' Costs ', 'Costs'],
  ['SALES', 'SALES'],
  ['stock', 'stock 2'],
  ['  ', 'Sales'],
])('renames Sales, given "%s", to "%s"', (typed, name) => {
  const library = libraryOf('Sales', 'Stock');
  renameReport(library, 0, typed);
  expect(namesIn(library)).toEqual([name, 'Stock']);
});
