import { expect, test } from 'vitest';
import { createLibrary } from '../library.ts';
import { changeEntry, recordTypes } from './dictionary.ts';

test('an entry is found in any letter case, and goes with its last setting', () => {
  const library = createLibrary({ reports: [], dictionary: { 't.a': { label: 'A' } } });
  changeEntry(library, 'T.A', { hidden: true, label: undefined });
  expect(library.dictionary).toEqual({ 't.a': { hidden: true, level: 0 } });
  changeEntry(library, 'T.A', { hidden: false });
  expect(library.dictionary).toEqual({});
});

test('an inferred type never replaces a chosen one', () => {
  const library = createLibrary({ reports: [], dictionary: { 'T.a': { type: 'text' } } });
  recordTypes(library, { 'T.a': 'date', 'T.b': 'date' });
  expect(library.dictionary).toMatchObject({ 'T.a': { type: 'text' }, 'T.b': { type: 'date' } });
});
