import { describe, expect, it } from 'vitest';
import { FORMAT_VERSION } from './library.ts';
import { readLibrary } from './library-file.ts';
import { MIGRATIONS, migrate } from './migrations.ts';

describe('migrations', () => {
  const steps = [3, 1, 2].map((from) => ({ from, apply: (old) => ({ ...old, trail: `${old.trail}${from}` }) }));

  it.each([
    [1, '123'],
    [3, '3'],
    [4, ''],
  ])('lead from version %i to the last, in order', (version, trail) => {
    expect(migrate({ version, trail: '' }, steps)).toEqual({ version: 4, trail });
  });

  it('are applied on reading, before the schema', () => {
    const bytes = new TextEncoder().encode('{ "format": "bandwright", "version": 0, "title": "Old", "reports": [] }');
    const renaming = { from: 0, apply: ({ title, ...rest }) => ({ ...rest, name: title }) };
    expect(readLibrary(bytes, 'a.json', [renaming, ...MIGRATIONS])).toMatchObject({
      version: FORMAT_VERSION,
      name: 'Old',
    });
    expect(() => readLibrary(bytes, 'a.json')).toThrow('line 1, version: 0 is not allowed');
  });

  it('have one step for each earlier version', () => {
    expect([...MIGRATIONS.map(({ from }) => from), FORMAT_VERSION]).toEqual(
      Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1),
    );
  });
});
