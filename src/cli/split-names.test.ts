import { dirname, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SplitNames } from './split-names.ts';

it('any values give different files inside the folder', () => {
  const value = fc.string({
    unit: fc.constantFrom('a', 'A', '.', '/', '\\', ' ', '\0', ' (2)', 'é', 'e\u0301', 'x'.repeat(90)),
  });
  const staysApart = (values) => {
    const names = new SplitNames();
    const paths = values.map((each) => resolve(names.pathFor([{ written: 'out/' }, { value: each }])));
    expect(paths.filter((path) => dirname(path) !== resolve('out'))).toEqual([]);
    expect(new Set(paths.map((path) => path.normalize().toLowerCase())).size).toBe(values.length);
  };
  fc.assert(fc.property(fc.array(value, { maxLength: 30 }), staysApart), { seed: 1, numRuns: 300 });
});

it('a twin gets its number before the ending', () => {
  const names = new SplitNames();
  const pathFor = (value) => names.pathFor([{ value }, { written: '.pdf' }]);
  expect(['A/B', 'a_b', 'a:b', 'NUL'].map(pathFor)).toEqual(['A_B.pdf', 'a_b (2).pdf', 'a_b (3).pdf', '_NUL.pdf']);
});
