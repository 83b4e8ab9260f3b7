import { expect, test } from 'vitest';
import { createLibrary } from '../library.ts';
import { addAsset, assetNameProblem, assetUses, renameAsset } from './assets.ts';

const png = { mediaType: 'image/png', data: 'AAAA' };
const font = { mediaType: 'font/ttf', data: 'BBBB' };

function libraryNaming(picture, face) {
  const elements = [
    { type: 'image', asset: picture, width: 9 },
    { type: 'image', value: `IIF([logo] = 1, "${picture}", "other")`, width: 9 },
    { type: 'text', text: `<font size=9 face="${face}">Hand</font>`, markup: true, width: 9 },
    { type: 'text', text: '<font face="Hand">', width: 9, rules: [{ when: 'x', style: { font: face } }] },
  ];
  return createLibrary({
    assets: { [picture]: png, [face]: font },
    memos: { Letter: `<font face="${face}">Yours</font>` },
    styles: { Title: { font: face } },
    reports: [{ name: 'A', source: { table: 't' }, bands: { record: [{ height: 9, elements }] } }],
  });
}

test('uses follow a new name', () => {
  const library = libraryNaming('logo', 'Hand');
  expect([assetUses(library, 'LOGO').length, assetUses(library, 'Hand').length]).toEqual([2, 4]);
  renameAsset(library, 'logo', 'mark');
  renameAsset(library, 'Hand', 'Fine Pen');
  expect(library).toEqual(libraryNaming('mark', 'Fine Pen'));
});

test('a file is stored once, and no name twice', () => {
  const library = libraryNaming('logo', 'Hand');
  expect(addAsset(library, 'copy', png)).toBe('logo');
  expect(addAsset(library, 'Logo', { ...png, data: 'CCCC' })).toBe('Logo 2');
  expect(assetNameProblem(library, 'logo', 'hand')).toMatch(/taken/);
  expect(assetNameProblem(library, 'logo', 'LOGO')).toBeUndefined();
});
