import { describe, expect, it } from 'vitest';
import { field, line, MARGIN, print, sheet, tableOf, textLine } from '../engine.fixture.ts';
import { grouped, words } from './layout.fixture.ts';

const record = [textLine('r{n}')];
const header = [textLine('H{g}')];
const footer = [textLine('F{g}')];

/** Pages of so many 20 pt rows, each page as one text. */
async function pages(rows, group, bands, database, more = {}) {
  const groups = [group].flat().map((options, level) => ({ name: `G${level}`, by: 'g', ...options }));
  const printed = await print({ page: sheet(rows * 20), groups, bands: { record, ...bands }, ...more }, database);
  return printed.pages.map((page) => page.join(', '));
}

describe('group options', () => {
  it('newPage leaves the first group under the title, and brings outer headers along', async () => {
    const groups = [{ header }, { by: 'n', newPage: true }];
    expect(await pages(9, groups, { title: [textLine('T')] }, grouped(2, 1))).toEqual(['T, HA, r1', 'r2', 'HB, r3']);
  });

  it('keepTogether moves a group only where it then fits', async () => {
    const group = { header, keepTogether: true };
    expect(await pages(4, group, {}, grouped(1, 2))).toEqual(['HA, r1', 'HB, r2, r3']);
    expect(await pages(4, group, {}, grouped(1, 4))).toEqual(['HA, r1, HB, r2', 'r3, r4, r5']);
  });

  it('repeatHeader stops with its group', async () => {
    const group = { header, footer, repeatHeader: true };
    expect(await pages(3, group, {}, grouped(3, 1))).toEqual(['HA, r1, r2', 'HA, r3, FA', 'HB, r4, FB']);
  });

  it('resetPageNumber counts within each group', async () => {
    const pageFooter = [textLine('{PAGE-NUMBER()}/{PAGE-COUNT()}')];
    expect(await pages(2, { resetPageNumber: true }, { pageFooter }, grouped(2, 1))).toEqual([
      'r1, 1/2',
      'r2, 2/2',
      'r3, 1/1',
    ]);
  });

  it('swapped bands stand in for the page bands, and leave their room to records', async () => {
    const group = { header, footer, swapHeader: true, swapFooter: true };
    const bands = { pageHeader: [textLine('Top')], pageFooter: [textLine('Foot', { height: 60 })] };
    expect(await pages(6, group, bands, grouped(4, 5))).toEqual([
      'HA, r1, r2, r3, r4, FA',
      'HB, r5, r6, Foot',
      'Top, r7, r8, r9, FB',
    ]);
  });

  it('a swapped footer stands at the foot', async () => {
    const report = { page: sheet(200), groups: [{ name: 'G', by: 'g', footer, swapFooter: true }], bands: { record } };
    expect((await print(report, grouped(1))).drawn[0].imprints.at(-1).y).toBe(MARGIN + 180);
  });

  it('groups give bookmarks', async () => {
    const { drawn } = await print(
      { page: sheet(60), groups: [{ name: 'G', by: 'g', header }], bands: { record } },
      grouped(3, 1),
    );
    expect(drawn.map((page) => page.bookmarks)).toEqual([
      [{ title: 'A', level: 0, y: MARGIN }],
      [{ title: 'B', level: 0, y: MARGIN + 20 }],
    ]);
  });
});

describe('lines', () => {
  it('break, but never to leave a page empty', async () => {
    const bands = {
      title: [textLine('T', { breakAfter: true })],
      pageHeader: [textLine('Top')],
      record: [
        textLine('a{n}', { breakBefore: true }),
        textLine('b{n}', { breakBefore: true, breakAfter: true, when: 'n = 2' }),
      ],
    };
    expect(await pages(9, [], bands, grouped(2))).toEqual(['T', 'Top, a1', 'Top, a2', 'Top, b2']);
  });

  it('hide when no value on them prints', async () => {
    const bands = { record: [textLine('Note: {IIF(n = 2, "x", " ")}', { hideIfEmpty: true })] };
    expect(await pages(1, [], bands, grouped(3))).toEqual(['Note: x']);
  });

  it('may depend on the page count only in page bands', async () => {
    const last = [textLine('End', { when: 'PAGE-NUMBER() = PAGE-COUNT()' })];
    expect(await pages(2, [], { pageFooter: last }, grouped(2))).toEqual(['r1', 'r2, End']);
    await expect(pages(2, [], { summary: last }, grouped(2))).rejects.toThrow('page count');
  });

  it('print a field once for each group and page', async () => {
    const bands = { record: [line([field('g', { printOnce: 'g0' }), field('n', { x: 130 })])] };
    expect(await pages(3, {}, bands, grouped(2, 3))).toEqual(['A 1, 2, B 3', 'B 4, 5']);
  });

  it('take the style of each rule that holds, in turn', async () => {
    const rules = [
      { when: 'n > 1', style: 'Alarm' },
      { when: 'n > 2', style: { size: 12 } },
    ];
    const bands = { record: [line([field('n', { rules })], { rules: [{ when: 'n = 1', style: { size: 7 } }] })] };
    const { drawn } = await print({ bands }, grouped(3), { styles: { alarm: { color: '#ff0000', size: 10 } } });
    expect(drawn[0].imprints.flatMap(({ primitives }) => primitives)).toMatchObject([
      { color: '#000000', size: 7 },
      { color: '#ff0000', size: 10 },
      { color: '#ff0000', size: 12 },
    ]);
  });
});

describe('reports', () => {
  it('without records print the empty band', async () => {
    const bands = {
      empty: [textLine('None')],
      summary: [textLine('S')],
      background: [textLine('Draft', { height: 90, style: { verticalAlign: 'bottom' } })],
    };
    expect(await pages(5, { header }, bands, grouped())).toEqual(['None, S, Draft']);
  });

  it('of only a summary count each record on the page of its footer', async () => {
    const pageFooter = [textLine('{SUM(n)}')];
    expect(await pages(2, { footer }, { pageFooter }, grouped(2, 2), { summaryOnly: true })).toEqual([
      'FA, 3',
      'FB, 7',
    ]);
  });

  it('carry totals forward and bring them forward', async () => {
    const bands = {
      pageHeader: [textLine('{RUNNING(SUM(n, "report")) - RUNNING(SUM(n, "page"))}')],
      pageFooter: [textLine('{RUNNING(SUM(n, "report"))}')],
    };
    expect(await pages(4, [], bands, grouped(3))).toEqual(['0, r1, r2, 3', '3, r3, 6']);
  });

  it('split records between lines when told to', async () => {
    const bands = { record: [textLine('a{n}'), textLine('b{n}')] };
    expect(await pages(3, [], bands, grouped(2))).toEqual(['a1, b1', 'a2, b2']);
    expect(await pages(3, [], bands, grouped(2), { splitRecords: true })).toEqual(['a1, b1, a2', 'b2']);
  });

  it('keep the end of a split record for a footer that must open a page', async () => {
    const bands = { record: [line([field('s')], { style: { size: 10, lineHeight: 2 } })] };
    const database = tableOf('g, s', [['A', words(6).join('\n')]]);
    expect(await pages(3, { footer }, bands, database)).toEqual(['w0, w1, w2', 'w3, w4', 'w5, FA']);
  });

  it.each([
    ['down', ['T, r1 r3, r2 r4', 'r5, S']],
    ['across', ['T, r1 r2, r3 r4', 'r5, S']],
  ])('run %s the columns, between full-width bands', async (direction, expected) => {
    const bands = { title: [textLine('T')], record: [line([field('CONCAT("r", n)')])], summary: [textLine('S')] };
    const page = sheet(60, { columns: { count: 2, gap: 10, direction } });
    expect(await pages(3, [], bands, grouped(5), { page })).toEqual(expected);
  });
});

describe('shapes', () => {
  const extents = (drawn) =>
    drawn.map(({ imprints }) =>
      imprints.filter(({ width }) => width === 33).map(({ y, height }) => [y - MARGIN, y + height - MARGIN]),
    );
  const box = (more) => ({ type: 'rectangle', width: 33, ...more });

  it('stretch with their line', async () => {
    const bands = {
      record: [line([field('s', { style: { size: 10, lineHeight: 2 } }), box({ y: 2, stretch: true }), box()])],
    };
    expect(extents((await print({ page: sheet(100), bands }, tableOf('s', ['a\nb\nc']))).drawn)).toEqual([
      [
        [2, 60],
        [0, 20],
      ],
    ]);
  });

  it.each([true, false])('run through records and pages to a line, shown (%s) or hidden', async (shown) => {
    const group = {
      name: 'G',
      by: 'g',
      header: [line([box({ y: 5, through: 'end' })])],
      footer: [textLine('F', { id: 'End', when: String(shown) })],
    };
    const bands = { pageHeader: [textLine('Top')], record, summary: [textLine('S')] };
    const { drawn } = await print({ page: sheet(100), groups: [group], bands }, grouped(5));
    expect(extents(drawn)).toEqual([[[25, 100]], [[20, shown ? 80 : 60]]]);
  });

  it('run from page header to page footer on each page', async () => {
    const bands = {
      pageHeader: [line([box({ through: 'foot' })])],
      record,
      pageFooter: [line([], { id: 'foot' }), line([])],
    };
    expect(extents((await print({ page: sheet(100), bands }, grouped(3))).drawn)).toEqual([[[0, 80]], [[0, 80]]]);
  });
});
