import { createCanvas, Path2D } from '@napi-rs/canvas';
import { expect, test, vi } from 'vitest';
import type { PathStep, Primitive } from '../engine/page/primitives.ts';
import { loadPictures, paintImprints } from './paint.ts';

vi.stubGlobal('Path2D', Path2D);

/** One glyph: a square of half an em that stands on the baseline and advances a whole em. */
const SQUARE = { path: 'M0,0L500,0L500,500L0,500Z', advance: 1000 };
const outlines = new Map([['Squares', { unitsPerEm: 1000, glyphs: new Map([[1, SQUARE]]) }]]);

const imprint = (primitives: Primitive[]) => ({
  x: 10,
  y: 10,
  width: 50,
  height: 50,
  origin: [],
  record: 0,
  primitives,
});
const box = (top: number, bottom: number): PathStep[] => [
  ['M', 0, top],
  ['L', 9, top],
  ['L', 9, bottom],
  ['L', 0, bottom],
  ['Z'],
];

function painted(primitives: Primitive[], zoom = 1) {
  const context = createCanvas(100, 100).getContext('2d');
  context.scale(zoom, zoom);
  paintImprints(context, [imprint(primitives)], outlines);
  return { context, inkAt: (x: number, y: number) => context.getImageData(x, y, 1, 1).data[3] };
}

test("paints glyphs upright, each after its advance, under the caller's transform", () => {
  const run = { kind: 'glyphs', x: 0, y: 10, face: 'Squares', size: 10, color: '#000000', glyphs: [1, 1] };
  const { context, inkAt } = painted([run], 2);
  expect([inkAt(25, 35), inkAt(35, 35), inkAt(45, 35), inkAt(25, 45)]).toEqual([255, 0, 255, 0]);
  expect(context.getTransform()).toMatchObject({ a: 2, d: 2, e: 0, f: 0 });
});

test('paints a rule on one row of pixels', () => {
  const { inkAt } = painted([
    { kind: 'shape', steps: box(0.2, 9).slice(0, 2), stroke: { color: '#000000', width: 1 } },
  ]);
  expect([inkAt(15, 9), inkAt(15, 10), inkAt(15, 11)]).toEqual([0, 255, 0]);
});

test('leaves no seam between backgrounds, and loses no thin one', () => {
  const { inkAt } = painted(
    [box(0, 5.5), box(5.5, 11), box(20.1, 20.4)].map((steps) => ({ kind: 'shape', steps, fill: '#000000' })),
  );
  expect(inkAt(15, 15)).toBe(255);
  expect(inkAt(15, 30)).toBeGreaterThan(0);
});

test('decodes a picture once, and lets go of the oldest when many have been seen', async () => {
  const close = vi.fn();
  const decode = vi.fn(async () => ({ width: 3000, height: 3000, close }));
  vi.stubGlobal('createImageBitmap', decode);
  const load = (id: number) =>
    loadPictures([imprint([{ kind: 'picture', picture: { id: `${id}`, bytes: [], width: 3000, height: 3000 } }])]);
  await Promise.all([load(0), load(0)]);
  await load(0);
  expect(decode).toHaveBeenCalledTimes(1);
  for (let id = 1; id <= 10; id++) await load(id);
  await load(10);
  expect(decode).toHaveBeenCalledTimes(11);
  expect(close).toHaveBeenCalled();
  await load(0);
  expect(decode).toHaveBeenCalledTimes(12);
});
