import { expect, test } from 'vitest';
import { createReport } from '../report.ts';
import { moveElements, removeElements, restackElements } from './elements.ts';

const at = (band, index) => ['bands', band, 0, 'elements', index];
const texts = (lines) => lines[0].elements.map(({ text }) => text);

function abc() {
  const elements = ['a', 'b', 'c'].map((text) => ({ type: 'text', text, width: 10 }));
  return createReport({ name: 'R', source: { table: 'T' }, bands: { record: [{ height: 14, elements }] } });
}

test('removes several elements of one line, in whatever order they are named', () => {
  const report = abc();
  removeElements(report, [at('record', 0), at('record', 1)]);
  expect(texts(report.bands.record)).toEqual(['c']);
});

test('moves elements to a band without lines and tells their new paths', () => {
  const report = abc();
  const moves = [0, 2].map((index) => ({ path: at('record', index), frame: { x: 5, y: 0, width: 10, height: 30 } }));
  expect(moveElements(report, moves, ['bands', 'title', 0])).toEqual([at('title', 0), at('title', 1)]);
  expect([texts(report.bands.title), texts(report.bands.record)]).toEqual([['a', 'c'], ['b']]);
  expect(report.bands.title[0].height).toBe(30);
});

test.each([
  ['front', 'acebd'],
  ['forward', 'acbed'],
  ['backward', 'badce'],
  ['back', 'bdace'],
] as const)('restacks to the %s', (how, order) => {
  const elements = [...'abcde'].map((id) => ({ type: 'rectangle' as const, id, width: 9 }));
  const report = createReport({ name: 'R', source: { table: 'T' }, bands: { record: [{ height: 9, elements }] } });
  const paths = restackElements(
    report,
    [1, 3].map((index) => ['bands', 'record', 0, 'elements', index]),
    how,
  );
  expect(report.bands.record[0]?.elements.map(({ id }) => id).join('')).toBe(order);
  expect(paths.map((path) => path.at(-1))).toEqual([order.indexOf('b'), order.indexOf('d')]);
});
