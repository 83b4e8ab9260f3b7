import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { COMMANDS, commandsOf, MENUS } from './table.ts';

// No command is run here, so it is enough that their modules load without a browser.
vi.hoisted(() => vi.stubGlobal('navigator', {}));
vi.mock('../worker/client.ts', () => ({}));

const keysOf = ({ shortcut, otherShortcuts = [] }) => (shortcut ? [shortcut, ...otherShortcuts] : otherShortcuts);
const repeated = (items) => items.filter((item, index) => items.indexOf(item) !== index);

test('no two commands share a key', () => {
  const inAnyOrder = (keys) =>
    keys
      .toLowerCase()
      .split(/\+(?!$)/)
      .sort()
      .join(' ');
  expect(repeated(COMMANDS.flatMap(keysOf).map(inAnyOrder))).toEqual([]);
});

test('no two commands share an id or a label', () => {
  expect(repeated(COMMANDS.map(({ id }) => id))).toEqual([]);
  expect(repeated(COMMANDS.map(({ label }) => label))).toEqual([]);
});

test('the manual lists every shortcut, and no other', () => {
  const manual = readFileSync('docs/designer.md', 'utf8').split('\n');
  const listed = manual.filter((line) => MENUS.some(({ label }) => line.startsWith(`| ${label} | `)));
  const rows = MENUS.flatMap((menu) =>
    commandsOf(menu)
      .filter(({ shortcut }) => shortcut)
      .map((command) => `| ${menu.label} | ${command.label} | \`${keysOf(command).join('`, `')}\` |`),
  );
  expect(listed).toEqual(rows);
});
