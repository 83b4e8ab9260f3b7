import { expect, it } from 'vitest';
import { renameReport, subreportsIn } from '../../../model/edits/reports.ts';
import { createLibrary } from '../../../model/library.ts';
import { importReport } from './import-report.ts';

function libraryOf(printedByName) {
  const reports = Object.entries(printedByName).map(([name, printed]) => {
    const elements = printed.map((report) => ({ type: 'subreport', report, width: 99 }));
    return { name, source: { table: 't' }, bands: { record: [{ height: 9, elements }] } };
  });
  return createLibrary({ reports });
}

const printedIn = ({ reports }) =>
  Object.fromEntries(reports.map((each) => [each.name, subreportsIn(each).map(({ report }) => report)]));

it('a subreport follows its renamed report', () => {
  const library = libraryOf({ File: ['orders'], Orders: [] });
  renameReport(library, 1, 'Sales');
  expect(printedIn(library)).toEqual({ File: ['Sales'], Sales: [] });
});

it('a copied report brings its subreports, and keeps them apart from those of the same name', () => {
  const target = libraryOf({ Orders: [] });
  importReport(target, libraryOf({ File: ['Orders'], Other: [], Orders: ['Orders'] }), 0, []);
  expect(printedIn(target)).toEqual({ Orders: [], File: ['Orders 2'], 'Orders 2': ['Orders 2'] });
});
