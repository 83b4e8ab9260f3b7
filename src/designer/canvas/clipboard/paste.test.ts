import { expect, test } from 'vitest';
import { createLibrary, type Library } from '../../../model/library.ts';
import type { Report } from '../../../model/report.ts';
import { REPORT_SELECTION, selectionOf } from '../../state/selection.ts';
import { type Clipping, clip, readClipping, writeClipping } from './clipping.ts';
import { textElement } from './foreign.ts';
import { paste } from './paste.ts';

const file = (data: string) => ({ mediaType: 'image/png', data });
const reportOf = (library: Library) => library.reports[0] as Report;

const SOURCE = createLibrary({
  styles: { Base: { font: 'Face' }, Loud: { base: 'Base', bold: true }, Unused: {} },
  assets: { Face: { mediaType: 'font/ttf', data: 'AAAA' }, logo: file('BBBB'), unused: file('CCCC') },
  reports: [
    {
      name: 'From',
      source: { table: 'T' },
      bands: {
        record: [
          {
            height: 14,
            elements: [
              { type: 'text', text: 'a', width: 50, style: 'Loud' },
              { type: 'image', asset: 'logo', x: 50, width: 30 },
            ],
          },
        ],
      },
    },
  ],
});
const both = selectionOf([0, 1].map((index) => ['bands', 'record', 0, 'elements', index]));
const copied = () => readClipping(writeClipping(clip(SOURCE, reportOf(SOURCE), both) as Clipping)) as Clipping;

test('brings just the styles and files it needs, and renames a file whose name is taken', () => {
  const library = createLibrary({ assets: { logo: file('DDDD') }, reports: [{ name: 'To', source: { table: 'T' } }] });
  paste(reportOf(library), library, copied(), REPORT_SELECTION);
  expect(Object.keys(library.styles)).toEqual(['Base', 'Loud']);
  expect(library.assets).toEqual({ logo: file('DDDD'), Face: SOURCE.assets.Face, 'logo 2': file('BBBB') });
  expect(reportOf(library).bands.record[0]?.elements).toMatchObject([{ x: 0 }, { x: 50, asset: 'logo 2' }]);
});

test('a copy goes beside what is in its place', () => {
  const library = structuredClone(SOURCE);
  paste(reportOf(library), library, copied(), both);
  expect(reportOf(library).bands.record[0]?.elements.map(({ x }) => x)).toEqual([0, 50, 80, 130]);
});

test('a damaged clipping is refused, and other text stays text', () => {
  expect(() => readClipping(writeClipping(copied()).slice(0, -9))).toThrow(/damaged/);
  expect(readClipping('{"a": 1}')).toBeUndefined();
  expect(textElement('{Total}\r\n<b>')).toMatchObject({ text: '{{Total}}\n<b>', markup: false });
});
