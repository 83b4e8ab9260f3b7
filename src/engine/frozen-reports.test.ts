import { expect, it } from 'vitest';
import { frozenFiles } from '../model/frozen.fixture.ts';
import { readLibrary } from '../model/library-file.ts';
import { databaseOf, rowsOf, testHost } from './engine.fixture.ts';
import { Engine } from './engine.ts';

const SHOP = `
  CREATE TABLE Regions(Code text PRIMARY KEY);
  CREATE TABLE Sales(Region text, Amount integer, Day integer);
  INSERT INTO Regions VALUES ('N'), ('S');
  INSERT INTO Sales VALUES ('N', 10, 20240131), ('N', 20, 20240201), ('S', 40, 20240202), ('S', 1, 20240203);`;

/** Some rows of each report, by file. */
const PRINTED = {
  'version-1-figures.json': { Figures: ['By region', '0071', 'All 11.0 60.0 71.0', 'Large 60'], Large: ['Large 40'] },
  'version-1-headings.json': { Amounts: ['10', '40'] },
  'version-1.json': {
    Sales: ['South', '80.00 4 on 2024-02-02', 'Subtotal 40', 'North', 'Subtotal 30', 'Total 70', 'Thank you'],
    Count: ['4 sales'],
  },
};

it.each(frozenFiles)('runs the reports of $name', async ({ name, bytes }) => {
  const engine = new Engine(testHost);
  await engine.openData('shop.sqlite', databaseOf(SHOP).export());
  const library = readLibrary(bytes, name);
  for (const report of library.reports) {
    const run = await engine.run(library, report);
    const rows = [];
    for (let index = 0, count = await run.paginate(); index < count; index++)
      rows.push(...rowsOf(await run.page(index)));
    expect(rows).toEqual(expect.arrayContaining(PRINTED[name][report.name]));
  }
});
