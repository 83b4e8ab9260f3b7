import { expect, test } from 'vitest';
import { createLibrary } from '../../../model/library.ts';
import { usedParameters } from './used-parameters.ts';

function usedBy(report) {
  const library = createLibrary({
    parameters: ['From', 'Rate', 'Spare'].map((name) => ({ name, type: 'number' })),
    functions: [{ name: 'Taxed', parameters: [{ name: 'x', type: 'number' }], expression: 'x * :Rate' }],
    reports: [{ name: 'Test', source: { table: 't' }, ...report }],
  });
  return usedParameters(library, 0).map(({ name }) => name);
}

test('counts what the report names, itself or through a function that it calls', () => {
  expect(usedBy({})).toEqual([]);
  expect(usedBy({ source: { sql: "SELECT ':Spare' WHERE 1 > :from" } })).toEqual(['From']);
  expect(usedBy({ filter: 'Taxed(Amount) > 1' })).toEqual(['Rate']);
});

test('counts them all where a name is worked out', () => {
  expect(usedBy({ filter: 'RUNTIME-PARAMETER(Name) = "1"' })).toEqual(['From', 'Rate', 'Spare']);
});
