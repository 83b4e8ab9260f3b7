import { expect, test } from 'vitest';
import { createLibrary } from '../../model/library.ts';
import { glossaryAt } from './glossary.ts';
import { helpAt } from './hover-help.ts';
import { signatureAt } from './signature-help.ts';
import { suggestionsAt } from './suggestions.ts';

const library = createLibrary({
  functions: [{ name: 'Net', parameters: [{ name: 'gross', type: 'number' }], expression: 'gross / 1.2' }],
  dictionary: { 'Stock.Value': { expression: 'Units' } },
  calendars: { Works: {} },
  reports: [
    { name: 'R', source: { table: 'Orders' }, parameters: [{ name: 'From' }], groups: [{ name: 'City', by: 'Id' }] },
  ],
});
const column = (name, more = {}) => ({ name, type: 'number', ...more });
const outline = {
  tables: [
    { name: 'Orders', columns: [column('Id'), column('Ship To', { label: 'Address' })] },
    { name: 'Buyer', columns: [column('ID', { hidden: true }), column('Age')] },
  ],
  fields: [column('Margin')],
};
const catalogs = [{ tables: [{ name: 'Stock', columns: [column('Units')] }] }];

function ask(question, marked, path = ['filter']) {
  const glossary = glossaryAt(path, { library, report: library.reports[0], outline, catalogs });
  return question(marked.replace('^', ''), marked.indexOf('^'), 'expression', glossary);
}

test.each([
  ['^', ['filter'], ['Margin', 'Orders.Id', '[Ship To]', 'Age', ':From']],
  ['Age > :^', ['filter'], [':From']],
  ['^', ['functions', 0, 'expression'], ['gross']],
  ['^', ['dictionary', 'Stock.Value', 'expression'], ['Units']],
  ['^', ['source', 'joins', 0, 'on', 0, 0], ['Orders.Id', 'Orders.[Ship To]', ':From']],
  ['SUM((Age), "^")', ['filter'], ['"report"', '"City"', '"page"']],
  ['IS-WORKDAY(TODAY(), "W^', ['filter'], ['"Works"']],
  ['SUM("^")', ['filter'], []],
])('%s at %j offers %j', (marked, path, expected) => {
  const named = ask(suggestionsAt, marked, path).items.filter(({ kind }) => kind !== 'function' && kind !== 'word');
  expect(named.map(({ insert }) => insert)).toEqual(expected);
});

test.each([
  ['SUBSTRING(CAPS("a,b"), (1 + ^', 'from'],
  ['net(^)', 'gross'],
  ['CONCAT(1, 2, 3, ^)', '…'],
  ['Net(1, ^)', undefined],
])('in %s the argument is %s', (marked, expected) => {
  const { callable, argument } = ask(signatureAt, marked);
  expect(argument && callable.signature.slice(argument.start, argument.end)).toBe(expected);
});

test('a column is explained from either of its parts', () => {
  for (const marked of ['Or^ders.[Ship To]', 'Orders.[Sh^ip To]']) {
    expect(ask(helpAt, marked).lines).toEqual(['Orders.[Ship To]', 'Address', 'number']);
  }
});
