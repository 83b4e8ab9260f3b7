import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, test } from 'vitest';
import { settle } from '../../engine/page/pending.ts';
import { pngFile, withOrientation } from '../../engine/page/picture.fixture.ts';
import { readPicture } from '../../engine/page/picture.ts';
import type { Page, Primitive } from '../../engine/page/primitives.ts';
import { rectangleSteps } from '../../engine/page/shapes.ts';
import { readFontFile } from '../../engine/text/font-book.fixture.ts';
import { FontBook } from '../../engine/text/font-book.ts';
import { Typesetter } from '../../engine/text/typesetter.ts';
import { resolveStyle, type Style } from '../../model/style.ts';
import { writePdf } from './write-pdf.ts';

const fonts = new FontBook(readFontFile);
const host = { deflate: promisify(deflate), now: () => new Date(2030, 0, 2, 3, 4, 5) };

function page(primitives: Primitive[], x = 0, y = 0): Page {
  return {
    width: 200,
    height: 100,
    imprints: [{ x, y, width: 200, height: 100, origin: [], record: 0, primitives }],
    bookmarks: [],
  };
}

async function text(words: string, top = 0, style: Style = {}) {
  const typesetter = new Typesetter(fonts, resolveStyle([], style));
  const primitives: Primitive[] = [];
  typesetter.draw((await settle(() => typesetter.rows(words, Infinity)))[0], 0, top, primitives);
  return primitives;
}

function picture(bytes: Uint8Array, x = 0): Primitive {
  return { kind: 'picture', picture: readPicture(bytes), x, y: 0, width: 100, height: 100 };
}

async function* lazily(pages: Page[]) {
  yield* pages;
}

async function written(pages: Page[], title = 'Test') {
  const file = Buffer.concat(await writePdf({ title, language: 'de-CH', fonts, pages: lazily(pages) }, host));
  const pdf = await getDocument({ data: new Uint8Array(file), stopAtErrors: true, verbosity: 0 }).promise;
  const items = async (number: number) => (await (await pdf.getPage(number)).getTextContent()).items;
  const words = async (number: number) => (await items(number)).map(({ str }) => str).filter((str) => str.trim());
  return { source: file.toString('latin1'), pdf, items, words };
}

/** Gives the colour at a point of the rendered page, with each channel rounded to 0, 0.5 or 1. */
async function rendered(primitives: Primitive[]) {
  const { pdf } = await written([page(primitives)]);
  const first = await pdf.getPage(1);
  const { canvas, context } = pdf.canvasFactory.create(200, 100);
  await first.render({ canvas, viewport: first.getViewport({ scale: 1 }) }).promise;
  const colorAt = (x: number, y: number) =>
    [...context.getImageData(x, y, 1, 1).data.subarray(0, 3)].map((level) => Math.round(level / 127.5) / 2);
  return { colorAt, canvas };
}

test('a group turns clockwise, is clipped, and leaves the next colour alone', async () => {
  const bar = (y: number) => ({
    kind: 'shape',
    steps: rectangleSteps({ x: 50, y, width: 90, height: 10 }),
    fill: '#ff0000',
  });
  const clip = { x: 0, y: 0, width: 200, height: 60 };
  const { colorAt } = await rendered([
    { kind: 'group', primitives: [bar(10)], rotate: { degrees: 90, x: 50, y: 10 }, clip },
    bar(85),
  ]);
  const [red, white] = [
    [1, 0, 0],
    [1, 1, 1],
  ];
  expect([colorAt(45, 50), colorAt(45, 70), colorAt(100, 15), colorAt(100, 90)]).toEqual([red, white, white, red]);
});

test('links lie where their imprints put them, on their own pages', async () => {
  const link = { kind: 'link', address: 'https://example.com/a)(b', x: 1, y: 2, width: 30, height: 10 };
  const { pdf } = await written([page([]), page([link], 20, 30)]);
  expect(await (await pdf.getPage(1)).getAnnotations()).toEqual([]);
  expect(await (await pdf.getPage(2)).getAnnotations()).toMatchObject([{ url: link.address, rect: [21, 58, 51, 68] }]);
});

test('bookmarks nest across pages, and the file knows its language', async () => {
  const marked = (...marks) => ({ ...page([]), bookmarks: marks.map(([title, level]) => ({ title, level, y: 30 })) });
  const { pdf } = await written([marked(['Česko', 0], ['Brno (jih)', 1]), marked(['Praha', 1], ['Peru', 0])]);
  const outline = await pdf.getOutline();
  expect(outline).toMatchObject([
    { title: 'Česko', items: [{ title: 'Brno (jih)' }, { title: 'Praha' }] },
    { title: 'Peru', items: [] },
  ]);
  const [target, , , top] = outline[0].items[1].dest;
  expect([await pdf.getPageIndex(target), top]).toEqual([1, 70]);
  expect((await pdf.getMetadata()).info.Language).toBe('de-CH');
});

test('text can be copied as it was written, whatever its characters', async () => {
  const alphabet = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 33 + index));
  const rows = ['Łódź Привет Ελλάδα €5', ') Tj \\ (', alphabet, '😀📦'];
  const runs = await Promise.all(rows.map((row, index) => text(row, 20 * index, { size: 3 })));
  expect(await (await written([page(runs.flat())])).words(1)).toEqual(rows);
});

test('text stands where its imprint puts it, as wide as it was measured', async () => {
  const [run] = await text('12345', 0, { font: 'Mono', size: 10 });
  const runs = [
    { ...run, x: 1.25, y: 10 },
    { ...run, x: 0, y: 40 },
  ];
  const items = (await (await written([page(runs, 20, 30)])).items(1)).filter(({ str }) => str);
  expect(items).toMatchObject([
    { transform: [10, 0, 0, 10, 21.25, 60], width: expect.closeTo(30, 1) },
    { transform: [10, 0, 0, 10, 20, 30] },
  ]);
});

test('only the faces used are embedded, as subsets that draw', async () => {
  const primitives = [
    ...(await text('█', 0, { size: 50, color: '#0000ff' })),
    ...(await text('b', 80, { bold: true })),
  ];
  const { source } = await written([page(primitives)]);
  const names = new Set(source.match(/(?<=\/BaseFont \/[A-Z]{6}\+|\/BaseFont \/(?![A-Z]{6}\+))\S+/g));
  expect(names).toEqual(new Set(['Arimo-Regular', 'Arimo-Bold']));
  expect(source.length).toBeLessThan(10_000);
  expect((await rendered(primitives)).colorAt(15, 30)).toEqual([0, 0, 1]);
});

test('the title and date are kept', async () => {
  const title = 'Přehled (č. 1) \\ 売上';
  const { info } = await (await written([page([])], title)).pdf.getMetadata();
  expect(info).toMatchObject({ Title: title, CreationDate: expect.stringMatching(/^D:20300102030405/) });
});

test('every cross-reference points at its object', async () => {
  const { source } = await written([page(await text('a')), page([])], 'č');
  const table = source.slice(Number(source.match(/startxref\n(\d+)/)[1]));
  const offsets = [...table.matchAll(/(\d{10}) 00000 n/g)].map(([, offset]) => Number(offset));
  expect(offsets.length).toBeGreaterThan(10);
  for (const [index, offset] of offsets.entries()) expect(source.startsWith(`${index + 1} 0 obj`, offset)).toBe(true);
});

test('pages keep their order and size, and few are deflated at once', async () => {
  const pages = await Promise.all(Array.from({ length: 60 }, async (_, index) => page(await text(`p${index + 1}`))));
  const { pdf, words } = await written([...pages, { width: 50, height: 70.5, imprints: [], bookmarks: [] }]);
  expect([await words(1), await words(37), await words(60)]).toEqual([['p1'], ['p37'], ['p60']]);
  expect((await pdf.getPage(61)).view).toEqual([0, 0, 50, 70.5]);

  let running = 0;
  let most = 0;
  const counting = (bytes: Uint8Array) => {
    most = Math.max(most, ++running);
    return host.deflate(bytes).finally(() => running--);
  };
  await writePdf({ title: '', language: 'en', fonts, pages: lazily(pages) }, { ...host, deflate: counting });
  expect(most).toBeGreaterThan(1);
  expect(most).toBeLessThan(20);
});

test('a failure to deflate is thrown', async () => {
  const failing = { ...host, deflate: () => Promise.reject(new Error('No memory')) };
  await expect(
    writePdf({ title: '', language: 'en', fonts, pages: lazily([page([]), page([])]) }, failing),
  ).rejects.toThrow('No memory');
});

test('shapes are filled and stroked', async () => {
  const steps = [['M', 10, 10], ['L', 90, 10], ['L', 10, 90], ['Z']] as const;
  const { colorAt } = await rendered([
    { kind: 'shape', steps, fill: '#ff0000', stroke: { color: '#0000ff', width: 6 } },
  ]);
  expect(colorAt(30, 30)).toEqual([1, 0, 0]);
  expect(colorAt(50, 10)).toEqual([0, 0, 1]);
  expect(colorAt(80, 80)).toEqual([1, 1, 1]);
});

test('a picture used on many pages is stored once', async () => {
  const green = () => pngFile({ width: 1, height: 1, colorType: 2, scanlines: [[0, 0, 255, 0]] });
  const { source } = await written([page([picture(green())]), page([picture(green())])]);
  expect(source.match(/\/Subtype \/Image/g)).toHaveLength(1);
});

test('PNGs keep their palette and transparency', async () => {
  const indexed = pngFile({ width: 1, height: 1, colorType: 3, chunks: { PLTE: [0, 255, 0] }, scanlines: [[0, 0]] });
  const halfClear = pngFile({ width: 1, height: 1, colorType: 6, scanlines: [[0, 255, 0, 0, 128]] });
  const { colorAt } = await rendered([picture(indexed), picture(halfClear, 50)]);
  expect(colorAt(25, 50)).toEqual([0, 1, 0]);
  expect(colorAt(75, 50)).toEqual([0.5, 0.5, 0]);
  expect(colorAt(125, 50)).toEqual([1, 0.5, 0.5]);
});

test.each([
  [1, 25, 10],
  [2, 75, 10],
  [3, 75, 90],
  [4, 25, 90],
  [5, 10, 25],
  [6, 90, 25],
  [7, 90, 75],
  [8, 10, 75],
])('a JPEG of orientation %d shows its top left mark at %d, %d', async (orientation, x, y) => {
  const steps = [['M', 0, 0], ['L', 80, 0], ['L', 80, 20], ['L', 0, 20], ['Z']] as const;
  const { canvas } = await rendered([{ kind: 'shape', steps, fill: '#ff0000' }]);
  const { colorAt } = await rendered([picture(withOrientation(canvas.toBuffer('image/jpeg'), orientation))]);
  expect(colorAt(x, y)).toEqual([1, 0, 0]);
});
