import { expect, it } from 'vitest';
import { matchesShortcut } from './shortcut.ts';

const PLAIN = { code: '', ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

it.each([
  ['Mod+Z', { key: 'z', ctrlKey: true }, true],
  ['Mod+Z', { key: 'z', metaKey: true }, true],
  ['Mod+Z', { key: 'Z', ctrlKey: true, shiftKey: true }, false],
  ['Mod+Z', { key: 'я', code: 'KeyZ', ctrlKey: true }, true],
  ['Mod+Z', { key: 'y', code: 'KeyZ', ctrlKey: true }, false],
  ['Mod++', { key: '+', ctrlKey: true, shiftKey: true }, true],
  ['Shift+1', { key: '!', code: 'Digit1', shiftKey: true }, true],
  ['T', { key: 't', ctrlKey: true }, false],
])('%s against %o is %s', (shortcut, press, matches) => {
  expect(matchesShortcut({ ...PLAIN, ...press }, shortcut)).toBe(matches);
});
