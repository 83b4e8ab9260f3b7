import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { heightOf } from '../../../model/element.ts';
import { sheetPoint } from '../geometry/coordinates.ts';
import { layOutSheet, placedOn } from '../geometry/sheet.ts';
import { bandsAfter, heading, name, pointer, report, sheet, TOPS, total } from '../sheet.fixture.ts';
import { moveDrag, nudge } from './move.ts';

const y = TOPS.record + 6;
const dragName = (moving = [name]) => moveDrag(sheet, moving, name, sheetPoint(30, y));

test("snaps to an edge in another band, with a guide, and goes on reaching to the line's bottom", () => {
  const { edit, guides } = dragName().to(pointer(114, y + 1));
  expect(bandsAfter(edit).record[0].elements[0]).toEqual({ ...name.element, x: 101 });
  expect(guides).toContainEqual({ axis: 'x', at: 101 });
});

test('snaps to centres, else to the grid, and not at all with Ctrl', () => {
  const xAfter = (to) => bandsAfter(dragName().to(to).edit).record[0].elements[0].x;
  expect(xAfter(pointer(242, y))).toBe(230);
  expect(xAfter(pointer(46.7, y))).toBe(36);
  expect(xAfter(pointer(114.5, y, { free: true }))).toBe(104.5);
});

test('an empty band gets a line that holds what is moved into it', () => {
  const bands = bandsAfter(dragName().to(pointer(30, TOPS.summary + 9)).edit);
  expect(bands.summary).toMatchObject([{ height: 20, elements: [{ value: 'Name', x: 20, y: 0, height: 20 }] }]);
  expect(bands.record[0].elements).toEqual([total.element]);
});

test('elements of several lines keep to their lines', () => {
  const bands = bandsAfter(dragName([heading, name]).to(pointer(46, TOPS.summary + 9)).edit);
  expect(bands.pageHeader[0].elements[0]).toMatchObject({ x: 117, y: 10 });
  expect(bands.record[0].elements[0]).toMatchObject({ x: 36, y: 0 });
});

test('a nudge stops at the margin', () => {
  expect(bandsAfter(nudge([name], { x: -30, y: 0 })).record[0].elements[0].x).toBe(0);
});

test('wherever the pointer goes, nothing is lost and everything lies within its line', () => {
  const place = fc.integer({ min: -100, max: 600 });
  const holds = fc.property(place, place, (toX, toY) => {
    const lines = Object.values(bandsAfter(dragName([name, total]).to(pointer(toX, toY)).edit)).flat();
    expect(lines.flatMap((line) => line.elements)).toHaveLength(4);
    for (const line of lines) {
      for (const element of line.elements) {
        expect(Math.min(element.x, element.y)).toBeGreaterThanOrEqual(0);
        expect(element.x + element.width).toBeLessThanOrEqual(400);
        expect(element.y + heightOf(element, line.height)).toBeLessThanOrEqual(line.height);
      }
    }
  });
  fc.assert(holds, { seed: 1 });
});

test('Alt moves a copy and leaves the original', () => {
  const { edit } = dragName().to(pointer(46, y, { alternate: true }));
  expect(bandsAfter(edit).record[0].elements).toEqual([name.element, total.element, { ...name.element, x: 36 }]);
});

test('a locked element is neither dragged nor nudged', () => {
  const locked = { ...name, element: { ...name.element, locked: true } };
  expect(moveDrag(sheet, [locked], locked, sheetPoint(30, y)).to(pointer(90, y)).edit).toBeUndefined();
  expect(bandsAfter(nudge([locked, total], { x: 1, y: 0 })).record[0].elements).toMatchObject([{ x: 20 }, { x: 321 }]);
});

test('elements of several lines of a band go to another band as one block', () => {
  const address = produce(report, ({ bands }) => void bands.record.push(report.bands.record[0]));
  const twoLines = layOutSheet(address, 1);
  const [first, second] = placedOn(twoLines).filter(({ element }) => element.value === 'Name');
  const { edit } = moveDrag(twoLines, [first, second], first, sheetPoint(30, y)).to(pointer(30, TOPS.title + 9));
  const { title } = produce(address, (draft) => void edit(draft)).bands;
  expect(title).toMatchObject([{ height: 40, elements: [{ y: 0 }, { y: 20 }] }]);
});
