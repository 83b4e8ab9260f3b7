import { expect, test } from 'vitest';
import { field, line, MARGIN, print, runsOf, sheet, tableOf } from '../engine.fixture.ts';

// Each character of Mono is 1229/2048 of its size wide, so 60 pt hold ten at size 10.
const style = { font: 'Mono', size: 10, lineHeight: 1.2, padding: 0 };
const set = (text, more) =>
  print(
    {
      page: sheet(100),
      bands: { record: [line([field('s', { width: 60, height: 12, style, ...more })], { height: 40 })] },
    },
    tableOf('s text', [text]),
  );

test('clip shows its cut, and tells the width that would do', async () => {
  const { rows, warnings } = await set('abcdefghijklmno', { overflow: 'clip' });
  expect(rows).toEqual(['abcdefghi…']);
  expect(warnings).toMatchObject([{ remedy: { kind: 'widen', width: Math.ceil((150 * 1229) / 2048) } }]);
});

test('clip fills every row that the box holds', async () => {
  const { rows } = await set('aaaa bbbb cccc dddd eeee', { overflow: 'clip', height: 24 });
  expect(rows).toEqual(['aaaa bbbb', 'cccc dddd…']);
});

test('shrink takes the largest size that fits', async () => {
  const { drawn, warnings } = await set('abcdefghijklmnop', { overflow: 'shrink' });
  expect(runsOf(drawn[0])).toMatchObject([{ text: 'abcdefghijklmnop', size: 6.2 }]);
  expect(warnings).toEqual([]);
});

test('a right-to-left paragraph goes right unless it is aligned', async () => {
  const leftOf = async (align) => runsOf((await set('שלום', { style: { ...style, align } })).drawn[0])[0].x;
  expect(await leftOf('left')).toBe(MARGIN);
  expect(await leftOf(undefined)).toBeGreaterThan(MARGIN + 20);
});

test('a text that the page count made longer stays in its box', async () => {
  const text = { type: 'text', text: 'a {IIF(PAGE-COUNT() = 3, "bbbbbbbbb", "")}', width: 60, height: 12, style };
  const bands = { record: [line([text], { height: 12, breakAfter: true })] };
  const { pages } = await print({ page: sheet(100), bands }, tableOf('n integer', [1, 2, 3]));
  expect(pages[0]).toEqual(['a bbbbbbbbb']);
});

test('a row is as tall as its markup makes it', async () => {
  const text = { type: 'text', text: '<font size="30">a</font>\nb', markup: true, width: 60, height: 12, style };
  const bands = { record: [line([text], { height: 12 })] };
  const [first, , second] = runsOf((await print({ bands }, tableOf('n integer', [1, 2]))).drawn[0]);
  expect(second.y - first.y).toBeCloseTo(36 + 12);
});
