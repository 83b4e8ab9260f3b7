import { produce } from 'immer';
import { expect, test } from 'vitest';
import { createLibrary } from '../library.ts';
import { unfoldKnownStyle, unfoldStyle } from '../named-styles.ts';
import {
  applyNamedStyle,
  deleteNamedStyle,
  detachNamedStyle,
  renameNamedStyle,
  saveNamedStyle,
  updateNamedStyle,
} from './named-styles.ts';

const TOTAL = { bold: true, border: { width: 1, sides: ['top'] } };
const ELEMENT = { type: 'text', text: 'x', width: 9, style: { base: 'total', size: 12, border: { width: 2 } } };
const LINE = { height: 9, style: 'Grand', rules: [{ when: 'TRUE', style: 'Total' }], elements: [ELEMENT] };
const LIBRARY = createLibrary({
  styles: { Total: TOTAL, Grand: { base: 'Total', italic: true } },
  reports: [{ name: 'R', source: { table: 'T' }, style: 'TOTAL', bands: { record: [LINE] } }],
});
const ELEMENT_LOOK = { bold: true, size: 12, border: { width: 2, sides: ['top'] } };

const edited = (edit) => produce(LIBRARY, (draft) => void edit(draft));
const lineIn = (library) => library.reports[0].bands.record[0];
const elementIn = (library) => lineIn(library).elements[0];

function looks(library) {
  const owners = [library.reports[0], lineIn(library), lineIn(library).rules[0], elementIn(library)];
  return owners.map(({ style }) => unfoldStyle(style, library.styles));
}
const LOOKS = [TOTAL, { ...TOTAL, italic: true }, TOTAL, ELEMENT_LOOK];

test('every use follows a new name, whatever its letter case', () => {
  const library = edited((draft) => renameNamedStyle(draft, 'Total', 'Sum'));
  expect(Object.keys(library.styles)).toEqual(['Sum', 'Grand']);
  expect(looks(library)).toEqual(LOOKS);
});

test('a name that is taken is refused', () => {
  expect(() => edited((draft) => renameNamedStyle(draft, 'Total', 'grand'))).toThrow('already a style');
  expect(() => edited((draft) => saveNamedStyle(draft, 'total', []))).toThrow('already a style');
});

test.each(['Total', 'Grand'])('deleting %s changes no look', (name) => {
  const library = edited((draft) => deleteNamedStyle(draft, name));
  expect(library.styles).not.toHaveProperty(name);
  expect(looks(library)).toEqual(LOOKS);
});

test('detaching writes the keys out', () => {
  const library = edited((draft) => detachNamedStyle(elementIn(draft), draft.styles));
  expect(elementIn(library).style).toEqual(ELEMENT_LOOK);
});

test('saving leaves the owner with only the name', () => {
  const library = edited((draft) => saveNamedStyle(draft, 'Big', [elementIn(draft)]));
  expect(library.styles.Big).toEqual(ELEMENT_LOOK);
  expect(elementIn(library).style).toEqual({ base: 'Big' });
});

test('updating moves the changes into the style', () => {
  const library = edited((draft) => updateNamedStyle(draft, [elementIn(draft)]));
  expect(library.styles.Total).toEqual(ELEMENT_LOOK);
  expect(elementIn(library).style).toEqual({ base: 'total' });
});

test('applying drops only the own keys that would hide the style', () => {
  const owner = { style: { bold: false, align: 'right' } };
  applyNamedStyle(owner, 'Grand', LIBRARY.styles);
  expect(owner.style).toEqual({ base: 'Grand', align: 'right' });
});

test('editing survives a missing style and a circle', () => {
  expect(unfoldKnownStyle({ base: 'Gone', size: 7 }, {})).toEqual({ size: 7 });
  const circle = { a: { base: 'b', bold: true }, b: { base: 'A', italic: true } };
  expect(unfoldKnownStyle({ base: 'a' }, circle)).toEqual({ bold: true, italic: true });
});
