import { expect, test } from 'vitest';
import { searchPalette } from './palette-search.ts';

const entry = (place, label, isEnabled = true) => ({ place, isEnabled, command: { label } });
const ENTRIES = [
  entry('Edit', 'Redo', false),
  entry('File', 'Export PDF'),
  entry('View', 'Record view'),
  entry('Orders', 'Insert column City'),
  entry('Customers', 'Insert column City'),
];
const find = (search) => searchPalette(ENTRIES, search).map(({ place }) => place);

test.each([
  ['letters left out', 'xpdf', ['File']],
  ['words in any order', 'pdf export', ['File']],
  ["a column by its table's name", 'cust city', ['Customers']],
  ['equal matches in the order given', 'city', ['Orders', 'Customers']],
  ['nothing', 'zebra', []],
])('finds %s', (_, search, places) => {
  expect(find(search)).toEqual(places);
});

test('lists everything at first, and what cannot run last', () => {
  expect(find(' ')).toEqual(['File', 'View', 'Orders', 'Customers', 'Edit']);
});
