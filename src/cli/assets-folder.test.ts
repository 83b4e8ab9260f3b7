import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openAssetsFolder } from './assets-folder.ts';

const top = await mkdtemp(join(tmpdir(), 'bandwright-'));
await mkdir(join(top, 'assets/staff'), { recursive: true });
await writeFile(join(top, 'assets/staff/a.png'), 'inside');
await writeFile(join(top, 'assets-other.png'), 'outside');
await symlink(top, join(top, 'assets/up'), 'junction');
const read = await openAssetsFolder(join(top, 'assets'));
afterAll(() => rm(top, { recursive: true }));

test.each(['staff/a.png', 'staff\\a.png', join(top, 'assets/staff/a.png')])('reads a file inside: %#', async (name) => {
  expect(String(await read(name))).toBe('inside');
});

test.each(['gone.png', 'staff', 'a\0b'])('finds no file %j', async (name) => {
  expect(await read(name)).toBeUndefined();
});

test.each(['../assets-other.png', '../gone.png', 'up/assets-other.png', join(top, 'assets-other.png')])(
  'refuses a way out: %#',
  async (name) => {
    await expect(read(name)).rejects.toThrow(/leads out of the assets folder/);
  },
);
