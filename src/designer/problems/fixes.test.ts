import { produce } from 'immer';
import { expect, it } from 'vitest';
import { databaseOf, engineOn } from '../../engine/engine.fixture.ts';
import { createLibrary } from '../../model/library.ts';
import { problemsOf } from '../../model/problem.ts';
import { fixesFor } from './fixes.ts';

const engine = await engineOn(
  databaseOf(
    `CREATE TABLE Sales(Amount INTEGER, "Unit Price" INTEGER); INSERT INTO Sales VALUES (12345678, 2), (123456789, 2)`,
  ),
);

function libraryWith(elements, more = {}) {
  const report = {
    name: 'R',
    source: { table: 'Sales' },
    parameters: [{ name: 'Least', type: 'number', default: 1 }],
    groups: [{ name: 'Region', by: '1' }],
    bands: { record: [{ height: 14, elements }] },
    ...more,
  };
  return createLibrary({ reports: [report], styles: { Heading: { bold: true } }, memos: { Note: 'Due {Amuont}' } });
}

async function problemsIn(library) {
  try {
    const run = await engine.run(library, library.reports[0]);
    await run.page(0);
    return run.warnings();
  } catch (thrown) {
    return problemsOf(thrown);
  }
}

async function fixed(library) {
  const fixes = (await problemsIn(library)).flatMap((problem) => fixesFor(problem, library.reports[0], library));
  const cured = produce(library, (draft) => fixes[0].edit(draft.reports[0], draft));
  expect(await problemsIn(cured)).toEqual([]);
  return cured;
}

const field = (value, more = {}) => ({ type: 'field', value, width: 200, ...more });

it.each([
  [field('1 + Amuont'), { value: '1 + Amount' }],
  [field('UnitPrice'), { value: '[Unit Price]' }],
  [field('Sale.Amount'), { value: 'Sales.Amount' }],
  [field(':Laest'), { value: ':Least' }],
  [field('PAGE-NUMBR()'), { value: 'PAGE-NUMBER()' }],
  [field('SUM(Amount, "Regoin")'), { value: 'SUM(Amount, "Region")' }],
  [{ type: 'text', text: 'Of {Amont | 0}', width: 200 }, { text: 'Of {Amount | 0}' }],
  [field('Amount', { style: 'Headng' }), { style: { base: 'Heading' } }],
  [field('Amount', { style: { font: 'Serf' } }), { style: { font: 'Serif' } }],
  [field('Amount', { printOnce: 'Regon' }), { printOnce: 'Region' }],
  // The longer value: nine digits of 9 pt Sans, each 1139/2048 of its size wide.
  [field('Amount', { width: 10 }), { width: Math.ceil((81 * 1139) / 2048) }],
])('cures element %#', async (element, cured) => {
  expect((await fixed(libraryWith([element]))).reports[0].bands.record[0].elements[0]).toMatchObject(cured);
});

it('respells a table, and a name inside a memo', async () => {
  expect((await fixed(libraryWith([], { source: { table: 'Sale' } }))).reports[0].source.table).toBe('Sales');
  expect((await fixed(libraryWith([field('MEMO("Note")')]))).memos.Note).toBe('Due {Amount}');
});

it('offers nothing for a text that has changed since, nor a wider box without room for it', async () => {
  const [misspelt] = await problemsIn(libraryWith([field('Amuont')]));
  const changed = libraryWith([field('1 + 2 + 3')]);
  expect(fixesFor(misspelt, changed.reports[0], changed)).toEqual([]);
  const crowded = libraryWith([field('Amount', { width: 10 }), field('1', { x: 10 })]);
  expect(fixesFor((await problemsIn(crowded))[0], crowded.reports[0], crowded)).toEqual([]);
});
