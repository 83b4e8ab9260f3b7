import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BandwrightError } from '../../model/problem.ts';
import { readPicture } from './picture.ts';
import { readPng } from './png.ts';
import { pixelsOf } from './png-pixels.ts';

const little = (value, length = 4) => Array.from({ length }, (_, index) => (value >> (8 * index)) & 255);

function bmp({ width = 2, height = 2, depth, compression = 0, table = [], pixels }) {
  const header = [40, width, height, 1 + (depth << 16), compression, 0, 0, 0, 0, 0];
  const words = [0, 0, 54 + 4 * table.length, ...header, ...table];
  return Uint8Array.from([...Buffer.from('BM'), ...words.flatMap((word) => little(word)), ...pixels]);
}

/** Red, blue and a clear third colour, with codes that stay three bits wide. */
function gif(codes, { width = 2, height = 2, interlaced = false } = {}) {
  const size = [...little(width, 2), ...little(height, 2)];
  const packed = codes.reduce((bits, code, index) => bits | (code << (3 * index)), 0);
  return Uint8Array.from([
    ...Buffer.from('GIF89a'),
    ...[...size, 0x81, 0, 0, 255, 0, 0, 0, 0, 255, 9, 9, 9, 0, 0, 0],
    ...[0x21, 0xf9, 4, 1, 0, 0, 2, 0],
    ...[0x2c, 0, 0, 0, 0, ...size, interlaced ? 0x40 : 0, 2, 4, ...little(packed), 0, 0x3b],
  ]);
}

const [CLEAR, END] = [4, 5];
const LETTERS = { '255,0,0': 'R', '0,0,255': 'B' };
const table = [0xff0000, 0x0000ff];

function seen(bytes) {
  const { colors, alphas } = pixelsOf(readPng(readPicture(bytes).bytes));
  return Array.from(alphas, (alpha, at) => (alpha ? LETTERS[colors.slice(3 * at, 3 * at + 3)] : '-')).join('');
}

const SOUND = [
  ['a GIF with a clear colour', 'RB-R', gif([CLEAR, 0, 1, CLEAR, 2, 0])],
  ['a GIF whose code repeats itself', 'BBB', gif([CLEAR, 1, 6], { width: 3, height: 1 })],
  ['an interlaced GIF', 'R-B', gif([CLEAR, 0, 1, CLEAR, 2], { width: 1, height: 3, interlaced: true })],
  ['a BMP from the bottom up', 'RB', bmp({ width: 1, depth: 24, pixels: [255, 0, 0, 0, 0, 0, 255, 0] })],
  ['a BMP from the top down', 'BR', bmp({ width: 1, height: -2, depth: 32, pixels: [255, 0, 0, 0, 0, 0, 255, 0] })],
  ['a BMP of one bit', 'BRRB', bmp({ depth: 1, table, pixels: [0x40, 0, 0, 0, 0x80, 0, 0, 0] })],
  ['a BMP in runs', 'BBRB', bmp({ depth: 4, compression: 2, table, pixels: [2, 0x01, 0, 0, 2, 0x11, 0, 1] })],
  [
    'a BMP with masks',
    'RB',
    bmp({ height: 1, depth: 16, compression: 3, table: [0xf800, 0x7e0, 0x1f], pixels: [0, 0xf8, 0x1f, 0] }),
  ],
];

describe('GIF and BMP', () => {
  test.each(SOUND)('reads %s', (_, expected, bytes) => {
    expect(seen(bytes)).toBe(expected);
  });

  test.each([
    [/cut short/, gif([CLEAR, 0, END])],
    [/make no sense/, gif([CLEAR, 6, 6])],
    [/100 megapixels/, gif([CLEAR], { width: 60000, height: 60000 })],
    [/cut short/, bmp({ depth: 24, pixels: [1, 2, 3] })],
    [/100 megapixels/, bmp({ width: 60000, height: 60000, depth: 8, compression: 1, table, pixels: [0, 1] })],
  ])('refuses with %s', (message, bytes) => {
    expect(() => readPicture(bytes)).toThrow(message);
  });

  test('a changed or shortened file is read, or refused in plain words', () => {
    const damage = fc.tuple(fc.constantFrom(...SOUND), fc.nat(), fc.nat(255), fc.nat(20));
    const property = fc.property(damage, ([[, , bytes], at, byte, lost]) => {
      try {
        readPicture(bytes.with(at % bytes.length, byte).subarray(0, bytes.length - lost));
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(BandwrightError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
