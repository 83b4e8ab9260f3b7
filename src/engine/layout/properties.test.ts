import fc from 'fast-check';
import { expect, it } from 'vitest';
import { field, MARGIN, print, runsOf, sheet, tableOf } from '../engine.fixture.ts';
import { words } from './layout.fixture.ts';

const rarely = fc.integer({ min: 0, max: 5 }).map((die) => die === 0);
const lineOptions = fc.record({
  height: fc.oneof({ weight: 8, arbitrary: fc.integer({ min: 12, max: 40 }) }, fc.integer({ min: 100, max: 500 })),
  breakBefore: fc.integer({ min: 0, max: 14 }).map((die) => die === 0),
  breakAfter: fc.integer({ min: 0, max: 14 }).map((die) => die === 0),
});
const band = fc.array(lineOptions, { maxLength: 2 });
const group = fc.record({
  header: band,
  footer: band,
  newPage: rarely,
  resetPageNumber: rarely,
  repeatHeader: rarely,
  swapHeader: rarely,
  swapFooter: rarely,
  keepTogether: rarely,
});
const design = fc.record({
  height: fc.integer({ min: 80, max: 400 }),
  columns: fc.record({ count: fc.constantFrom(1, 1, 2, 3), direction: fc.constantFrom('down', 'across') }),
  splitRecords: fc.boolean(),
  title: band,
  groups: fc.array(group, { maxLength: 2 }),
  record: fc.array(lineOptions, { minLength: 1, maxLength: 3 }),
  summary: band,
  pageHeader: fc.integer({ min: 11, max: 25 }),
  rows: fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.oneof(fc.nat(3), fc.nat(120))), { minLength: 1, maxLength: 14 }),
});

const lines = (options, expression) =>
  options.map((each, index) => ({ ...each, elements: [field(expression(index), { width: 90, height: 11 })] }));

function reportOf({ height, columns, splitRecords, title, groups, record, summary, pageHeader }) {
  const groupLines = (options, letter, level) =>
    lines(options, (index) => `CONCAT("${letter}${level}.${index}.", k0, ${level ? 'k1' : '""'})`);
  return {
    page: sheet(height, { columns }),
    splitRecords,
    groups: groups.map((each, level) => ({
      ...each,
      name: `G${level}`,
      by: `k${level}`,
      header: groupLines(each.header, 'H', level),
      footer: groupLines(each.footer, 'F', level),
    })),
    bands: {
      title: lines(title, (index) => `"T${index}"`),
      pageHeader: lines([{ height: pageHeader }], () => '"=top"'),
      record: lines(record, (index) => (index === 0 ? 'CONCAT("R", id, " ", memo)' : `CONCAT("R", id, ".${index}")`)),
      summary: lines(summary, (index) => `"S${index}"`),
      background: [{ height: 11, elements: [field('CONCAT("=", SUM(id, "page"))', { x: 400, width: 90 })] }],
      pageFooter: lines([{ height: 12 }], () => '"=foot"'),
    },
  };
}

function expectedWords({ title, groups, record, summary, rows }) {
  const ofGroups = groups.flatMap(({ header, footer }, level) =>
    [...new Set(rows.map((row) => row.slice(0, level + 1).join('')))].flatMap((key) => [
      ...header.map((_, index) => `H${level}.${index}.${key}`),
      ...footer.map((_, index) => `F${level}.${index}.${key}`),
    ]),
  );
  const ofRecords = rows.flatMap(([, , count], id) => [
    ...record.map((_, index) => (index ? `R${id}.${index}` : `R${id}`)),
    ...words(count, `w${id}x`),
  ]);
  return [...words(title.length, 'T'), ...ofGroups, ...ofRecords, ...words(summary.length, 'S')];
}

it('any design paginates, printing everything once, inside the margins, on no blank page', async () => {
  await fc.assert(
    fc.asyncProperty(design, async (chosen) => {
      const cells = chosen.rows.map(([k0, k1, count], id) => [id, k0, k1, words(count, `w${id}x`).join(' ')]);
      const { drawn, warnings } = await print(reportOf(chosen), tableOf('id, k0, k1, memo text', cells));
      const pages = drawn.map((page) => runsOf(page).flatMap(({ text }) => text.trim().split(' ')));

      const repeats = (word) => word[0] === 'H' && chosen.groups[Number(word[1])].repeatHeader;
      const printed = pages.flat().filter((word) => word[0] !== '=');
      const once = [...printed.filter((word) => !repeats(word)), ...new Set(printed.filter(repeats))];
      expect(once.sort()).toEqual(expectedWords(chosen).sort());
      expect(pages.filter((page) => page.every((word) => word[0] === '='))).toEqual([]);
      expect(warnings).toEqual([]);

      const pageTotals = pages.flat().filter((word) => /^=\d/.test(word));
      expect(pageTotals.reduce((sum, word) => sum + Number(word.slice(1)), 0)).toBe(
        (cells.length * (cells.length - 1)) / 2,
      );

      for (const page of drawn) {
        const runs = runsOf(page).toSorted((a, b) => a.x - b.x || a.y - b.y);
        expect(runs.filter(({ y }) => y < MARGIN || y > MARGIN + chosen.height)).toEqual([]);
        expect(runs.filter((run, index) => runs[index - 1]?.x === run.x && run.y - runs[index - 1].y < 10)).toEqual([]);
      }
    }),
    { seed: 7, numRuns: 500 },
  );
});
