import { readFile } from 'node:fs/promises';
import initSqlJs from 'sql.js';
import { describe, expect, it } from 'vitest';
import { fontSources } from '../../../scripts/fonts.ts';
import { productPicture } from '../../../scripts/sample-data/product-picture.ts';
import { createLibrary } from '../../model/library.ts';
import { paperOf } from '../../model/paper.ts';
import { Engine } from '../engine.ts';
import { proofLayout } from '../proofing.ts';
import { describeColumn } from './column-facts.ts';
import { instantReport } from './instant-report.ts';

async function engineWith(sql) {
  const sqlite = await initSqlJs();
  const engine = new Engine({
    loadSqlite: async () => sqlite,
    readFontFile: (name) => readFile(fontSources().get(name)),
    now: () => new Date(0),
  });
  await engine.openData('test.db', new sqlite.Database().run(sql).export());
  return engine;
}

const elementsOf = (band) => band.flatMap((line) => line.elements);

describe('describeColumn', () => {
  it.each([
    ['n INTEGER PRIMARY KEY', '1234', { mask: undefined, mayTotal: false }],
    ['year INTEGER', '2024', { mask: undefined, mayTotal: false }],
    ['via INTEGER REFERENCES t(via)', '3', { mayTotal: false }],
    ['qty INTEGER', '1234', { mask: '#,##0', wantsTotal: true, align: 'right' }],
    ['qty INTEGER', "'n/a'", { wantsTotal: false }],
    ['price REAL', '18', { mask: '#,##0.00', mayTotal: true, wantsTotal: false }],
    ['weight REAL', '0.125', { mask: '#,##0.000' }],
    ['dose REAL', '0.00000001', { mask: undefined }],
    ['due DATE', "'2024-02-29'", { mask: 'd mmm yyyy' }],
    ['due DATE', "'2024-02-29 08:30'", { mask: 'd mmm yyyy hh:mm' }],
    ['scan BLOB', "x'0102'", { picture: false }],
    ['scan BLOB', `x'${Buffer.from(productPicture('jar', 0)).toString('hex')}'`, { picture: true }],
  ])('judges column %#, %s', async (column, value, facts) => {
    const engine = await engineWith(`CREATE TABLE t(${column}); INSERT INTO t VALUES (${value})`);
    expect(await describeColumn(engine, 't', column.split(' ')[0])).toMatchObject(facts);
  });

  it('fits the width to the longest value', async () => {
    const engine = await engineWith(`CREATE TABLE t(s TEXT); INSERT INTO t VALUES ('a'), ('${'x'.repeat(20)}')`);
    // Each character of Mono is 0.6 of its size wide.
    const { width } = await describeColumn(engine, 't', 's', { font: 'Mono', size: 10 });
    expect(width).toBeGreaterThanOrEqual(120);
    expect(width).toBeLessThan(125);
  });
});

describe('instantReport', () => {
  it.each([
    [1, 'portrait', 1],
    [6, 'portrait', 1],
    [11, 'landscape', 1],
    [60, 'portrait', 0],
  ])('sets %i columns in %s, side by side within the margins', async (count, orientation, headingLines) => {
    const columns = Array.from({ length: count }, (_, index) => `123456.78 AS q${index}`);
    const report = await instantReport(await engineWith(`CREATE TABLE t AS SELECT ${columns}`), 't');
    expect(report.page.orientation).toBe(orientation);
    expect(proofLayout(report, {})).toEqual([]);
    expect(report.bands.pageHeader).toHaveLength(headingLines);
    for (const band of [report.bands.record, report.bands.summary]) {
      expect(elementsOf(band).filter(({ type }) => type === 'field')).toHaveLength(count);
      for (const { elements } of band) {
        const edges = elements.filter(({ type }) => type === 'field').flatMap(({ x, width }) => [x, x + width]);
        const bounded = [0, ...edges, paperOf(report.page).printable.width];
        expect(bounded).toEqual(bounded.toSorted((a, b) => a - b));
      }
    }
  });

  it('honours the dictionary', async () => {
    const engine = await engineWith(`CREATE TABLE t AS SELECT 1 AS state, 2.5 AS price, 20261231 AS due, 7 AS pin`);
    const dictionary = {
      't.state': { label: 'Standing', values: { 1: 'Open' } },
      't.price': { format: '0.000', total: true },
      't.due': { stored: 'yyyymmdd' },
      't.pin': { hidden: true },
      't.tax': { expression: 'price / 10' },
    };
    const { bands } = await instantReport(engine, 't', { library: createLibrary({ reports: [], dictionary }) });
    const fieldsOf = (band) => elementsOf(band).flatMap(({ value, format }) => (value ? [[value, format]] : []));
    expect(elementsOf(bands.pageHeader).map(({ text }) => text)).toEqual(['Standing', 'Price', 'Due', 'Tax']);
    expect(fieldsOf(bands.record)).toEqual([
      ['LABEL(state)', undefined],
      ['price', undefined],
      ['due', 'd mmm yyyy'],
      ['tax', '#,##0.00'],
    ]);
    expect(fieldsOf(bands.summary)).toEqual([
      ['SUM(price)', '0.000'],
      ['SUM(tax)', '#,##0.00'],
    ]);
  });

  it('keeps awkward names as text', async () => {
    const engine = await engineWith(`CREATE TABLE "{a}" AS SELECT 1 AS "x]}", 'b' AS "not", 2 AS "a.b"`);
    const report = await instantReport(engine, '{a}');
    expect((await engine.run(createLibrary({ reports: [report] }), report)).recordCount).toBe(1);
  });
});
