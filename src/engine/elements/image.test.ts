import { expect, test } from 'vitest';
import { createAsset } from '../../model/assets.ts';
import { line, print, tableOf } from '../engine.fixture.ts';
import { settle } from '../page/pending.ts';
import { pngFile } from '../page/picture.fixture.ts';
import { readPicture } from '../page/picture.ts';
import { PictureCache } from './picture-cache.ts';

const strip = (width) => pngFile({ width, height: 1, colorType: 0, scanlines: [Array(width + 1).fill(0)] });
const assets = { 'logo.png': createAsset('image/png', strip(2)) };

async function printed(image, names, options) {
  const report = { bands: { record: [line([{ type: 'image', width: 20, height: 20, ...image }])] } };
  const { drawn, warnings } = await print(report, tableOf('name text', names), { assets }, options);
  return { primitives: drawn[0].imprints.flatMap((imprint) => imprint.primitives), warnings };
}

test.each([
  ['zoom', { x: 0, y: 5, width: 20, height: 10, alt: 'Logo' }],
  ['stretch', { x: 0, y: 0, width: 20, height: 20 }],
  ['crop', { clip: { x: 0, y: 0, width: 20, height: 20 }, primitives: [{ x: -10, y: 0, width: 40, height: 20 }] }],
])('fits by %s', async (fit, expected) => {
  expect((await printed({ asset: 'logo.png', fit, alt: 'Logo' }, ['a'])).primitives).toMatchObject([expected]);
});

test('a text is a data URL, then an asset, then a file, and never an address', async () => {
  const asked = [];
  const readAsset = async (name) => {
    asked.push(name);
    return name === 'a.png' ? strip(3) : undefined;
  };
  const url = `data:image/png;base64,${Buffer.from(strip(1)).toString('base64')}`;
  const names = [url, 'LOGO.png', 'a.png', 'a.png', '', null, 'gone.png', 'https://example.invalid/a.png'];
  const { primitives, warnings } = await printed({ value: 'name' }, names, { readAsset });
  expect(primitives.flatMap(({ picture }) => picture?.width ?? [])).toEqual([1, 2, 3, 3]);
  expect(asked).toEqual(['a.png', 'gone.png']);
  expect(warnings[0].message).toContain('"gone.png"');
});

test('the cache forgets earlier pages, yet holds all of a page that is over its limit', async () => {
  const loaded = [];
  const cache = new PictureCache(async (name) => {
    loaded.push(name);
    return readPicture(strip(1));
  }, 1);
  const draw = (page) => settle(() => [...page].map((name) => cache.get(name)));
  for (const page of ['abc', 'de', 'a']) await draw(page);
  await Promise.all([draw('fgh'), draw('ijk')]);
  expect(loaded.join('')).toMatch(/^abcdea[f-k]{6}$/);
});
