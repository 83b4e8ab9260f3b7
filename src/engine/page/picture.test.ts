import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BandwrightError } from '../../model/problem.ts';
import { pngFile, withOrientation } from './picture.fixture.ts';
import { readPicture } from './picture.ts';
import { readPng } from './png.ts';
import { pixelsOf } from './png-pixels.ts';

const grey = (level: number) => pngFile({ width: 2, height: 1, colorType: 0, scanlines: [[0, level, level]] });
const pixels = (parts: Parameters<typeof pngFile>[0]) => {
  const { colors, alphas } = pixelsOf(readPng(pngFile(parts)));
  return { colors: [...colors], reds: [...colors].filter((_, index) => index % 3 === 0), alphas: [...alphas] };
};

/** The headers of a grey JPEG of 300 by 200 pixels. */
const jpeg = (frame = 0xc0) =>
  new Uint8Array([0xff, 0xd8, 0xff, frame, 0, 11, 8, 0, 200, 1, 44, 1, 1, 0x11, 0, 0xff, 0xda, 0, 2, 0, 0xff, 0xd9]);

describe('readPicture', () => {
  test('reads format and size', () => {
    expect(readPicture(grey(0))).toMatchObject({ format: 'png', width: 2, height: 1 });
    expect(readPicture(jpeg())).toMatchObject({ format: 'jpeg', width: 300, height: 200 });
  });

  test('gives the size of a photograph as it is seen', () => {
    expect(readPicture(withOrientation(jpeg(), 3))).toMatchObject({ width: 300, height: 200 });
    expect(readPicture(withOrientation(jpeg(), 6))).toMatchObject({ width: 200, height: 300 });
  });

  test('gives equal bytes one id, and other bytes another', () => {
    expect(readPicture(grey(1)).id).toBe(readPicture(grey(1)).id);
    expect(readPicture(grey(1)).id).not.toBe(readPicture(grey(2)).id);
  });

  test.each([
    [/not a PNG, JPEG, GIF or BMP/, new TextEncoder().encode('<svg/>')],
    [/cut short/, grey(0).subarray(0, 45)],
    [/cut short/, jpeg().subarray(0, -1)],
    [/checksum/, grey(0).with(44, 99)],
    [/pixels are missing/, pngFile({ width: 2, height: 2, colorType: 0, scanlines: [[0, 1, 1]] })],
    [/no palette/, pngFile({ width: 1, height: 1, colorType: 3, scanlines: [[0, 0]] })],
    [/100 megapixels/, pngFile({ width: 10_001, height: 10_000, colorType: 0, scanlines: [] })],
    [/ordinary JPEG/, jpeg(0xc9)],
  ])('refuses with %s', (message, bytes) => {
    expect(() => readPicture(bytes)).toThrow(message);
  });

  test('answers any damage with a picture or a message for the user', () => {
    const files = fc.constantFrom(grey(7), withOrientation(jpeg(), 6));
    const damage = fc.property(files, fc.nat(), fc.nat(255), (file, index, byte) => {
      try {
        expect(readPicture(file.with(index % file.length, byte)).width).toBeGreaterThan(0);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(BandwrightError);
      }
    });
    fc.assert(damage, { seed: 1, numRuns: 2000 });
  });
});

describe('pixelsOf', () => {
  test('answers damage under a sound checksum with pixels or a message for the user', () => {
    const scanlines = fc.array(fc.array(fc.nat(5), { maxLength: 20, size: 'max' }), { maxLength: 4 });
    const parts = fc.record({
      width: fc.nat(3),
      height: fc.nat(3),
      depth: fc.constantFrom(0, 1, 2, 3, 4, 8, 16),
      colorType: fc.nat(7),
      interlaced: fc.boolean(),
      scanlines,
    });
    const damage = fc.property(parts, (png) => {
      try {
        expect(pixels(png).reds).toHaveLength(png.width * png.height);
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(BandwrightError);
      }
    });
    fc.assert(damage, { seed: 1, numRuns: 1000 });
  });

  test('undoes each filter', () => {
    const scanlines = [
      [1, 10, 10],
      [2, 1, 2],
      [3, 5, 5],
      [4, 1, 1],
    ];
    expect(pixels({ width: 2, height: 4, colorType: 0, scanlines }).reds).toEqual([10, 20, 11, 22, 10, 21, 11, 22]);
  });

  test('puts the passes of an interlaced one-bit picture in their places', () => {
    const scanlines = [0b1000_0000, 0, 0b1000_0000, 0b0100_0000].map((bits) => [0, bits]);
    const { reds } = pixels({ width: 3, height: 2, depth: 1, colorType: 0, interlaced: true, scanlines });
    expect(reds).toEqual([255, 255, 0, 0, 255, 0]);
  });

  test('reads transparency from a palette, a clear colour and an alpha channel', () => {
    const chunks = { PLTE: [1, 2, 3, 4, 5, 6], tRNS: [128] };
    expect(pixels({ width: 2, height: 1, depth: 4, colorType: 3, chunks, scanlines: [[0, 0x10]] })).toMatchObject({
      colors: [4, 5, 6, 1, 2, 3],
      alphas: [255, 128],
    });
    const keyed = { chunks: { tRNS: [0, 1, 0, 2, 0, 3] }, scanlines: [[0, 1, 2, 3, 1, 2, 4]] };
    expect(pixels({ width: 2, height: 1, colorType: 2, ...keyed }).alphas).toEqual([0, 255]);
    const deep = pixels({ width: 1, height: 1, depth: 16, colorType: 4, scanlines: [[0, 9, 9, 64, 64]] });
    expect(deep).toMatchObject({ colors: [9, 9, 9], alphas: [64] });
  });
});
