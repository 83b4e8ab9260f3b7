import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { printed } from '../formula.fixture.ts';
import { functionReference } from './reference.ts';
import { FUNCTION_NAMES, FUNCTIONS, findFunction } from './table.ts';

test.each(FUNCTIONS)('the example of $name gives its result', ({ name, example, result }) => {
  expect(example).toContain(`${name}(`);
  expect(printed(example)).toBe(result);
});

test('no two functions share a name', () => {
  expect(FUNCTION_NAMES).toEqual(FUNCTIONS.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
});

test('a signature shows what is optional and what repeats', () => {
  expect(['substring', 'COUNT', 'in_list'].map((name) => findFunction(name).signature)).toEqual([
    'SUBSTRING(text, from[, length])',
    'COUNT([x[, scope[, key]]])',
    'IN-LIST(x, a, …)',
  ]);
});

test('docs/functions.md is up to date; scripts/function-reference.ts writes it', () => {
  expect(readFileSync('docs/functions.md', 'utf8')).toBe(functionReference());
});
