import { expect, it } from 'vitest';
import { createReport } from '../model/report.ts';
import { proofLayout } from './proofing.ts';

/** 500 pt between margins of 20, and one line 20 pt high. */
function proof(elements, columns = {}) {
  const page = { size: { width: 540, height: 700 }, margins: 20, columns };
  const report = createReport({
    name: 'R',
    source: { table: 't' },
    page,
    bands: { record: [{ height: 20, elements }] },
  });
  return proofLayout(report, { stamp: { rotate: 30 } });
}

const text = (more = {}) => ({ type: 'text', text: 'a', width: 100, ...more });
const image = { type: 'image', asset: 'logo', width: 100 };

it.each([
  ['boxes that touch', [text(), text({ x: 100 }), text({ x: 200, height: 10 }), text({ x: 200, y: 10 })]],
  ['a text on a rectangle and a rule', [{ type: 'rectangle', width: 100 }, text(), { type: 'line', y: 5, width: 99 }]],
  ['a text on an image', [image, text()]],
  ['an element with a condition', [text(), text({ when: 'a > 1' })]],
  ['a slanted stamp', [text(), text({ style: 'stamp' })]],
  ['a note in the margin', [text({ x: -20, width: 15 }), text({ x: 420 })]],
])('accepts %s', (_, elements) => {
  expect(proof(elements)).toEqual([]);
});

it.each([
  ['two texts', [text(), text({ x: 90 })]],
  ['an image in front of a text', [text(), image]],
  ['two images', [image, image]],
])('tells of the overlap of %s, at the one in front', (_, elements) => {
  const path = ['bands', 'record', 0, 'elements', 1];
  expect(proof(elements)).toMatchObject([{ path, message: expect.stringContaining('overlaps') }]);
});

it.each([
  [text({ x: 450 }), {}, { kind: 'move', onto: 'page', x: 400, width: 100 }],
  [text({ x: -30, width: 600 }), {}, { kind: 'move', x: 0, width: 500 }],
  [{ type: 'line', x: 600, width: -50 }, {}, { kind: 'move', x: 500, width: -50 }],
  [text({ x: 160 }), { count: 2 }, { kind: 'move', onto: 'column', x: 150 }],
  [text({ y: 10, height: 15 }), {}, { kind: 'grow', height: 25 }],
  [text({ y: 30 }), {}, { kind: 'grow', height: 50 }],
])('gives stray element %# a remedy', (element, columns, remedy) => {
  expect(proof([element], columns)).toMatchObject([{ remedy }]);
});
