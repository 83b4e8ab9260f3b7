import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { resolveStyle, type Style } from '../../model/style.ts';
import { field, line, print, tableOf } from '../engine.fixture.ts';
import { settle } from '../page/pending.ts';
import { StyledText } from '../values/styled-text.ts';
import { readFontFile } from './font-book.fixture.ts';
import { FontBook } from './font-book.ts';
import { Typesetter } from './typesetter.ts';

const fonts = new FontBook(readFontFile);
const typesetter = (style: Style = {}, book = fonts) => new Typesetter(book, resolveStyle([], { size: 10, ...style }));
const sans = typesetter();
/** Its letters are 6 pt wide. */
const mono = typesetter({ font: 'Mono' });

const rowsOf = (text, width = Infinity, setter = sans) => settle(() => setter.rows(text, width));
const fromLeft = (row) => row.clusters.map(({ shaped }) => shaped.text).join('');
const glyphsOf = (row) => row.glyphs ?? row.clusters.flatMap(({ shaped }) => shaped.glyphs.map(({ glyph }) => glyph));

function drawn(row, setter = sans) {
  const primitives = [];
  setter.draw(row, 0, 0, primitives);
  return primitives;
}

test('plain text is set the same by the fast path and the general one', async () => {
  await rowsOf('');
  const texts = fc.string({ unit: fc.constantFrom(...'AVTofi.-éЖ€1   \n'), maxLength: 50, size: 'max' });
  const facts = (row) => [row.text, glyphsOf(row), row.width.toFixed(6), row.height, Boolean(row.continues)];
  const agreement = fc.property(texts, fc.integer({ min: 0, max: 200 }), (text, width) => {
    const general = sans.rows(new StyledText([{ text, style: {} }]), width);
    const fast = sans.rows(text, width);
    expect(general.every((row) => 'clusters' in row) && fast.every((row) => 'glyphs' in row)).toBe(true);
    expect(general.map(facts)).toEqual(fast.map(facts));
    expect(drawn(general[0])[0]?.y).toBe(drawn(fast[0])[0]?.y);
  });
  fc.assert(agreement, { seed: 1, numRuns: 300 });
});

test.each([
  ['Łódź q\u0303 שלום', []],
  ['مرحبا', ['NotoSansArabic']],
  ['हिन्दी', ['NotoSansDevanagari']],
  ['กรุงเทพ', ['NotoSansThai']],
  ['매출', ['NanumGothic']],
  ['売上です', ['NotoSansSC']],
  ['😀', ['NotoEmoji']],
])('%s loads only the fonts it needs', async (text, families) => {
  const read = vi.fn(readFontFile);
  const [row] = await rowsOf(text, Infinity, typesetter({}, new FontBook(read)));
  expect(row.missing).toBeUndefined();
  expect(read.mock.calls.flat()).toEqual(['Arimo', ...families].map((family) => `${family}-Regular.ttf`));
});

test.each([
  ['ab אבג 12 cd', 'ab 12 גבא cd', false],
  ['אבג 12 ab!', '!ab 12 גבא', true],
  ['12 😀 אב', 'בא 😀 12', true],
])('orders %s by its first strong letter', async (text, seen, rightToLeft) => {
  const [row] = await rowsOf(text);
  expect([fromLeft(row), row.rightToLeft, row.text]).toEqual([seen, rightToLeft, text]);
});

test('mirrors brackets that read from the right', async () => {
  const [[hebrew], [brackets]] = await Promise.all([rowsOf('(א)'), rowsOf('()')]);
  expect(glyphsOf(hebrew).toSpliced(1, 1)).toEqual(glyphsOf(brackets));
});

test('joins Arabic letters, and puts a Devanagari short i before its consonant', async () => {
  const [[alone], [joined], [ka], [ki]] = await Promise.all(['س', 'سسس', 'क', 'कि'].map((text) => rowsOf(text)));
  expect(new Set([...glyphsOf(alone), ...glyphsOf(joined)]).size).toBe(4);
  expect(glyphsOf(ki).indexOf(glyphsOf(ka)[0])).toBe(1);
});

test.each([
  ['ประเทศไทยสวยงาม', 64, ['ประเทศไทย', 'สวยงาม']],
  ['日本語。売上', 30, ['日本', '語。売', '上']],
  ['👨‍👩‍👧🇯🇵', 0, ['👨‍👩‍👧', '🇯🇵']],
])('breaks %s between its words', async (text, width, rows) => {
  expect((await rowsOf(text, width)).map((row) => row.text)).toEqual(rows);
});

test('wraps any mixture of scripts without losing a letter', async () => {
  const units = ['a', ' ', 'لا', 'سَ', 'ש', 'कि', 'क्ष', 'น้ำ', '日', '매', '😀', '(', '1'];
  await rowsOf(units.join(''));
  const texts = fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: 'max' });
  const wrapping = fc.property(texts, fc.integer({ min: 25, max: 90 }), (text, width) => {
    const rows = sans.rows(text, width);
    expect(rows.map((row) => row.text.replaceAll(' ', '')).join('')).toBe(text.replaceAll(' ', ''));
    expect(Math.max(...rows.map((row) => row.width))).toBeLessThanOrEqual(width + 0.01);
  });
  fc.assert(wrapping, { seed: 1, numRuns: 300 });
});

test('a row is as tall as its largest span, and its spans share a baseline', async () => {
  const spans = [
    { text: 'aa bb ', style: {} },
    { text: 'C', style: { size: 20, color: '#ff0000' } },
    { text: 'c', style: {} },
  ];
  const [first, second] = await rowsOf(new StyledText(spans), 36, mono);
  expect([first.height, second.height]).toEqual([mono.rowHeight, 2 * mono.rowHeight]);
  const [large, small] = drawn(second, mono);
  expect(large).toMatchObject({ text: 'C', size: 20, color: '#ff0000' });
  expect(small).toMatchObject({ text: 'c', size: 10, x: expect.closeTo(12, 1), y: large.y });
});

test('justifies all but the last row of a paragraph', async () => {
  const rows = (await rowsOf('a b c dddd e', 42, mono)).map((row) => mono.justified(row, 42));
  expect(rows.map((row) => Math.round(row.width))).toEqual([42, 36]);
  expect(drawn(rows[0], mono)[0].placements.map(({ x }) => Math.round(10 * x))).toEqual([0, 6, 18, 24, 36]);
});

test.each([
  ['abcdefgh', 'abc…'],
  ['ab cdefgh', 'ab…'],
  ['a\nb', 'a…'],
  ['אבגדהו', '…גבא'],
])('cuts %j with an ellipsis at its reading end', async (text, seen) => {
  expect(fromLeft(await settle(() => mono.cut(text, 25)))).toBe(seen);
});

test('a script first met deep in a report loses no record', async () => {
  const values = [...Array.from({ length: 150 }, (_, index) => `row ${index}`), 'กรุงเทพ', 'last'];
  const { rows } = await print({ bands: { record: [line([field('s')])] } }, tableOf('s text', values));
  expect(rows).toEqual(values);
});
