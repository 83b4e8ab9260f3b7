import { produce } from 'immer';
import { expect, test } from 'vitest';
import { createReport } from '../../../model/report.ts';
import { sheetPoint } from '../geometry/coordinates.ts';
import { layOutSheet, placedOn } from '../geometry/sheet.ts';
import { pointer } from '../sheet.fixture.ts';
import { resizeDrag } from './resize.ts';

const lefts = [0, 100, 300];
const widths = [96, 196, 100];
const cells = (content) => lefts.map((x, index) => ({ ...content, x, width: widths[index] }));
const list = createReport({
  name: 'List',
  source: { table: 'T' },
  page: { size: { width: 500, height: 700 }, margins: 50 },
  bands: {
    title: [{ height: 20, elements: [{ type: 'text', text: 'Title', x: 100, width: 196 }] }],
    pageHeader: [{ height: 20, elements: [...cells({ type: 'text', text: 'H' }), { type: 'line', width: 400 }] }],
    record: [{ height: 20, elements: cells({ type: 'field', value: 'A' }) }],
    summary: [{ height: 20, elements: [{ type: 'field', value: 'SUM(A)', x: 80, width: 216 }] }],
  },
});

/** Drags the right side of the record's second field, and gives x and width of everything, band by band. */
function widened(by, keys = {}, report = list) {
  const sheet = layOutSheet(report, 1);
  const held = placedOn(sheet).find(({ element }) => element === report.bands.record[0].elements[1]);
  const drag = resizeDrag(sheet, [held], held, { across: 1, down: 0.5 }, sheetPoint(0, 0));
  const { edit } = drag.to(pointer(by, 0, keys));
  const { bands } = produce(report, (draft) => void edit(draft));
  const spans = (band) => bands[band][0].elements.map(({ x, width }) => `${x}+${width}`).join(' ');
  return Object.fromEntries(['title', 'pageHeader', 'record', 'summary'].map((band) => [band, spans(band)]));
}

test('a column takes its heading, total and neighbours, and the last gives way at the margin', () => {
  expect(widened(30)).toEqual({
    title: '100+196',
    pageHeader: '0+96 100+226 330+70 0+400',
    record: '0+96 100+226 330+70',
    summary: '80+246',
  });
});

test('no column is squeezed out', () => {
  expect(widened(500).record).toBe('0+96 100+284 388+12');
  expect(widened(-500).record).toBe('0+96 100+12 116+100');
});

test('Alt resizes the element alone', () => {
  expect(widened(-30, { alternate: true })).toMatchObject({ record: '0+96 100+166 300+100', summary: '80+216' });
});

test('what is locked stays', () => {
  const locked = produce(list, ({ bands }) => {
    bands.summary[0].elements[0].locked = true;
  });
  expect(widened(-30, {}, locked)).toMatchObject({ record: '0+96 100+166 270+100', summary: '80+216' });
});
