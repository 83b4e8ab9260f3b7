import { describe, expect, test } from 'vitest';
import { createReport } from '../../../model/report.ts';
import { addJoin, joinAnyhow, joinTable, suggestedLinks } from './joins.ts';

const table = (name: string, columns: string[], keys: Record<string, string> = {}) => ({
  name,
  kind: 'table',
  columns: columns.map((column, index) => ({ name: column, type: 'text', primaryKey: index === 0 })),
  foreignKeys: Object.entries(keys).map(([column, target]) => ({ table: target, pairs: [[column, 'Id']] })),
});

const catalog = {
  name: 'shop',
  tables: [
    table('Order Lines', ['Id', 'OrderId', 'Unit Price', 'Qty', 'Qty-Left', 'Sku'], { OrderId: 'Orders' }),
    table('Orders', ['Id', 'PersonId', 'Unit Price', 'Qty'], { PersonId: 'People' }),
    table('People', ['Id', 'BossId'], { BossId: 'People' }),
    table('Stock', ['Sku', 'Id']),
  ],
};

const reportOn = (name: string, elements = []) =>
  createReport({ name: 'R', source: { table: name }, bands: { record: [{ height: 10, elements }] } });

describe('joinTable', () => {
  test('goes through the tables in between', () => {
    const report = reportOn('Order Lines');
    expect(joinTable(report, catalog, 'people')).toBe('People');
    expect(report.source.joins).toEqual([
      { table: 'Orders', on: [['[Order Lines].OrderId', 'Orders.Id']] },
      { table: 'People', on: [['Orders.PersonId', 'People.Id']] },
    ]);
  });

  test('follows a key backwards, and joins a table only once', () => {
    const report = reportOn('People');
    joinTable(report, catalog, 'Orders');
    expect(joinTable(report, catalog, 'Orders')).toBe('Orders');
    expect(report.source.joins).toEqual([{ table: 'Orders', on: [['People.Id', 'Orders.PersonId']] }]);
  });

  test('changes nothing where no key leads', () => {
    const report = reportOn('Orders');
    expect(joinTable(report, catalog, 'Stock')).toBeUndefined();
    expect(report).toEqual(reportOn('Orders'));
  });

  test.each([
    ['SUM(qty * [Unit Price])', 'SUM([Order Lines].qty * [Order Lines].[Unit Price])'],
    ['[Order Lines].Qty + Sku + "Qty"', '[Order Lines].Qty + Sku + "Qty"'],
    ['Qty-Left + Qty-Id-1', 'Qty-Left + [Order Lines].Qty-[Order Lines].Id-1'],
  ])('keeps %s unambiguous', (before, after) => {
    const report = reportOn('Order Lines', [
      { type: 'field', value: before, width: 9 },
      { type: 'text', text: `Qty {{Id}} {${before} | Qty}`, width: 9 },
    ]);
    report.sort.push({ by: before, descending: false });
    joinTable(report, catalog, 'Orders');
    expect(report.bands.record[0].elements).toMatchObject([{ value: after }, { text: `Qty {{Id}} {${after} | Qty}` }]);
    expect(report.sort[0].by).toBe(after);
  });
});

test('a table joined to itself gets an alias', () => {
  const report = reportOn('People');
  addJoin(report, catalog, suggestedLinks(report.source, catalog)[0]);
  expect(report.source.joins).toEqual([{ table: 'People', alias: 'People2', on: [['People.BossId', 'People2.Id']] }]);
});

test('without a foreign key, a primary key of the same name is the guess', () => {
  const report = reportOn('Order Lines');
  joinAnyhow(report, catalog, catalog.tables[3]);
  expect(report.source.joins[0].on).toEqual([['[Order Lines].Sku', 'Stock.Sku']]);
});
