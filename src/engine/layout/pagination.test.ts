import { describe, expect, it } from 'vitest';
import { field, line, MARGIN, print, runsOf, sheet, tableOf, textLine } from '../engine.fixture.ts';
import { grouped, words } from './layout.fixture.ts';

const record = [textLine('r{n}')];

describe('bands', () => {
  it('print in their places, and page bands read their own page', async () => {
    const bands = {
      title: [textLine('Title')],
      pageHeader: [textLine('From {n}')],
      record,
      summary: [textLine('Sum {SUM(n)}')],
      pageFooter: [textLine('To {n}: {SUM(n)}, {PAGE-NUMBER()}/{PAGE-COUNT()}')],
    };
    expect((await print({ page: sheet(100), bands }, grouped(5))).pages).toEqual([
      ['Title', 'From 1', 'r1', 'r2', 'To 2: 3, 1/3'],
      ['From 3', 'r3', 'r4', 'r5', 'To 5: 12, 2/3'],
      ['From 5', 'Sum 15', 'To 5: 0, 3/3'],
    ]);
  });

  it('print without records', async () => {
    const bands = { title: [textLine('Title{n}')], record, summary: [textLine('{COUNT()}')] };
    expect((await print({ bands }, grouped())).pages).toEqual([['Title', '0']]);
  });

  it('that fit exactly add no page', async () => {
    const report = { page: sheet(30 * 12.1), bands: { record: [textLine('{n}', { height: 12.1 })] } };
    expect((await print(report, grouped(30))).pages).toHaveLength(1);
    expect((await print(report, grouped(31))).pages).toHaveLength(2);
  });

  it('that leave no room stop the run', async () => {
    const bands = { pageHeader: [line([], { height: 30 })], pageFooter: [line([], { height: 30 })], record };
    await expect(print({ page: sheet(60), bands }, grouped(1))).rejects.toThrow(/page header and page footer/);
  });
});

describe('group bands', () => {
  const listing = (rows) => ({
    page: sheet(rows * 20),
    groups: [{ name: 'G', by: 'g', header: [textLine('H{g}')], footer: [textLine('F{g}')] }],
    bands: { record },
  });

  it('are never stranded', async () => {
    expect((await print(listing(4), grouped(1, 3))).pages).toEqual([
      ['HA', 'r1', 'FA'],
      ['HB', 'r2', 'r3'],
      ['r4', 'FB'],
    ]);
  });

  it('give way where their chain fits on no page', async () => {
    expect((await print(listing(2), grouped(1, 1))).pages).toEqual([['HA', 'r1'], ['FA'], ['HB', 'r2'], ['FB']]);
  });
});

describe('text', () => {
  it('grows its line and moves what is below it', async () => {
    const elements = [field('s', { height: 12 }), { type: 'text', text: 'under', y: 14, width: 50 }];
    const { drawn } = await print(
      { page: sheet(200), bands: { record: [line(elements, { height: 30 })] } },
      tableOf('s', ['a\nb\nc', 'd']),
    );
    const tops = drawn[0].imprints.map(({ y }) => y - MARGIN);
    const growth = 3 * 9 * 1.2 - 12;
    expect(tops).toEqual([0, 14 + growth, 30 + growth, 44 + growth].map((top) => expect.closeTo(top)));
  });

  it('of unlike sizes splits over pages side by side, losing none', async () => {
    const elements = [field('s', { width: 80 }), field('s', { x: 100, width: 90, style: { size: 13 } })];
    const { drawn } = await print(
      { page: sheet(100), bands: { record: [line(elements)] } },
      tableOf('s', [words(150).join(' ')]),
    );
    const runs = drawn.flatMap(runsOf);
    for (const size of [9, 13]) {
      expect(runs.filter((run) => run.size === size).flatMap((run) => run.text.trim().split(' '))).toEqual(words(150));
    }
    expect(runs.filter(({ y }) => y < MARGIN || y > MARGIN + 100)).toEqual([]);
  });

  it('that is a number shrinks, then prints as marks with a warning', async () => {
    // Digits of 9 pt Sans are 5.004 pt wide.
    const { drawn, warnings } = await print(
      { bands: { record: [line([field('n', { width: 25.02 })])] } },
      tableOf('n', [12345, 123456, 12345678]),
    );
    expect(runsOf(drawn[0])).toMatchObject([
      { text: '12345', size: 9 },
      { text: '123456', size: expect.closeTo(7.5) },
      { text: expect.stringMatching(/^#+$/) },
    ]);
    expect(warnings).toHaveLength(1);
  });
});

it('empty height makes no blank page', async () => {
  const report = { page: sheet(100), bands: { record: [textLine('r{n}', { height: 350 })] } };
  expect((await print(report, grouped(2))).pages).toEqual([['r1'], ['r2']]);
});
