import { expect, test } from 'vitest';
import { createLibrary } from '../../../model/library.ts';
import { rename } from './rename.ts';
import { dependantsOf, unusedFields } from './uses.ts';

const KNOWN = [{ name: 'T', columns: [{ name: 'Cost' }, { name: 'Net-Tax' }, { name: 'Tax' }] }];
const GAIN = { kind: 'field', report: 0, name: 'Gain' };

function libraryWith(report, shared = {}) {
  const fields = [{ name: 'Gain', expression: '1' }];
  return createLibrary({ ...shared, reports: [{ name: 'R', source: { table: 'T' }, fields, ...report }] });
}

test.each([
  ['gain + "Gain" + Gains + T.Gain + :Gain', 'Won + "Gain" + Gains + T.Gain + :Gain', 'Won'],
  ['Cost-Gain', 'Cost-[Net gain]', 'Net gain'],
  ['Gain-Tax', '[Net]-Tax', 'Net'],
  ['[Gain]AND 1', '[Won]AND 1', 'Won'],
  ['(Gain & Gain + "Gain', '(Won & Won + "Gain', 'Won'],
])('%s becomes %s', (filter, expected, name) => {
  const library = libraryWith({ filter });
  rename(library, GAIN, name, KNOWN);
  expect(library.reports[0]).toMatchObject({ filter: expected, fields: [{ name }] });
});

test.each(['cost', ' ', 'Cost-Tax'])('a field cannot be called "%s"', (name) => {
  expect(() => rename(libraryWith({}), GAIN, name, KNOWN)).toThrow(/name|hyphen/);
});

test('scopes follow a group; prose, masks and other texts do not', () => {
  const text = `"Land" {{SUM(a, "Land")}} {SUM(IIF(a, "Land", b), 'land') + INDEX(a, "Land") | "Land"}`;
  const header = [{ height: 9, elements: [{ type: 'text', width: 9, text }] }];
  const library = libraryWith({ groups: [{ name: 'Land', by: 'Land', header }] });
  rename(library, { kind: 'group', report: 0, name: 'Land' }, 'A "B"', KNOWN);
  expect(library.reports[0].groups[0].by).toBe('Land');
  expect(library.reports[0].groups[0].header[0].elements[0].text).toBe(text.replace("'land'", '"A ""B"""'));
});

test('a parameter is renamed in SQL, but not in its texts and comments', () => {
  const sql = "SELECT ':From', :from, :FromDay -- :From";
  const library = libraryWith({ source: { sql }, filter: ':From > 1', parameters: [{ name: 'From' }] });
  rename(library, { kind: 'parameter', report: 0, name: 'From' }, 'Since', KNOWN);
  expect(library.reports[0]).toMatchObject({ source: { sql: sql.replace(':from', ':Since') }, filter: ':Since > 1' });
});

test('derived columns, aliases and functions are followed through the library', () => {
  const library = libraryWith(
    { source: { table: 'T', alias: 'A' }, filter: 'my_fee(A.Due) > Due + B.Due' },
    {
      functions: [{ name: 'My-Fee', expression: '1' }],
      dictionary: { 'T.Due': { expression: 'MY-FEE(Cost)' }, 'T.Twice': { expression: 'Due * 2' } },
    },
  );
  rename(library, { kind: 'derived', table: 'T', name: 'Due' }, 'Owed', KNOWN);
  rename(library, { kind: 'table', report: 0, name: 'A' }, 'Sales', KNOWN);
  rename(library, { kind: 'function', name: 'My-Fee' }, 'Fee', KNOWN);
  expect(library.reports[0].filter).toBe('Fee(Sales.Owed) > Owed + B.Due');
  expect(library.dictionary).toMatchObject({
    'T.Owed': { expression: 'Fee(Cost)' },
    'T.Twice': { expression: 'Owed * 2' },
  });
});

test('a field that only unused fields name is unused', () => {
  const formulas = { Gain: 'Base', Base: '1', Idle: 'Spare + Gain', Spare: 'PREVIOUS(Idle)' };
  const fields = Object.entries(formulas).map(([name, expression]) => ({ name, expression }));
  const library = libraryWith({ fields, sort: [{ by: 'Gain' }] });
  expect(unusedFields(library, 0, KNOWN)).toEqual(['Idle', 'Spare']);
  expect(dependantsOf(library, GAIN, KNOWN).map(({ path }) => path)).toEqual([
    ['fields', 2, 'expression'],
    ['sort', 0, 'by'],
  ]);
});

test('printOnce follows a group', () => {
  const record = [{ height: 9, elements: [{ type: 'field', value: 'Tax', width: 9, printOnce: 'rate' }] }];
  const library = libraryWith({ groups: [{ name: 'Rate', by: 'Tax' }], bands: { record } });
  rename(library, { kind: 'group', report: 0, name: 'Rate' }, 'Band', KNOWN);
  expect(library.reports[0].bands.record[0].elements[0].printOnce).toBe('Band');
});
