import { describe, expect, test } from 'vitest';
import { createReport } from '../../../model/report.ts';
import { joinAlong } from './joins.ts';
import { routesTo, suggestedLinks } from './links.ts';
import { tableAt } from './schema.ts';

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

const schema = { catalogs: [catalog] };

function joinTable(report, catalogs, name, database?) {
  const [route] = routesTo(tableAt({ catalogs }, { table: name, database }), report.source, { catalogs });
  return route && joinAlong(report, { catalogs }, route);
}

describe('joining a table', () => {
  test('goes through the tables in between', () => {
    const report = reportOn('Order Lines');
    expect(joinTable(report, [catalog], 'people')).toBe('People');
    expect(report.source.joins).toEqual([
      { table: 'Orders', type: 'inner', on: [['[Order Lines].OrderId', 'Orders.Id']] },
      { table: 'People', type: 'inner', on: [['Orders.PersonId', 'People.Id']] },
    ]);
  });

  test('follows a key backwards, and joins a table only once', () => {
    const report = reportOn('People');
    joinTable(report, [catalog], 'Orders');
    expect(joinTable(report, [catalog], 'Orders')).toBeUndefined();
    expect(report.source.joins).toEqual([{ table: 'Orders', type: 'inner', on: [['People.Id', 'Orders.PersonId']] }]);
  });

  test('changes nothing where no key leads', () => {
    const report = reportOn('Orders');
    expect(joinTable(report, [catalog], 'Stock')).toBeUndefined();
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
    joinTable(report, [catalog], 'Orders');
    expect(report.bands.record[0].elements).toMatchObject([{ value: after }, { text: `Qty {{Id}} {${after} | Qty}` }]);
    expect(report.sort[0].by).toBe(after);
  });
});

test('a table joined to itself is called by its role, and loses no row', () => {
  const report = reportOn('People');
  joinAlong(report, schema, [suggestedLinks(report.source, schema)[0]]);
  expect(report.source.joins).toEqual([
    { table: 'People', alias: 'Boss', type: 'left', on: [['People.BossId', 'Boss.Id']] },
  ]);
});

test('names lead the way where there are no foreign keys, into another database too', () => {
  const sales = [table('OrderLine', ['OrderNum', 'ItemNum']), table('Order', ['OrderNum', 'CustNum'])];
  const catalogs = [
    { database: 'sales', tables: sales },
    { database: 'crm', tables: [table('Customer', ['CustNum'])] },
  ];
  const report = reportOn('OrderLine');
  joinTable(report, catalogs, 'Customer', 'crm');
  expect(report.source.joins).toEqual([
    { table: 'Order', type: 'inner', on: [['OrderLine.OrderNum', 'Order.OrderNum']] },
    { table: 'Customer', database: 'crm', type: 'inner', on: [['Order.CustNum', 'Customer.CustNum']] },
  ]);
});

test('two keys to one table are two routes', () => {
  const tables = [table('Trips', ['Id', 'Start', 'Stop'], { Start: 'Towns', Stop: 'Towns' }), table('Towns', ['Id'])];
  const routes = routesTo(tables[1], reportOn('Trips').source, { catalogs: [{ tables }] });
  expect(routes.map(([{ pairs }]) => pairs)).toEqual([[['Start', 'Id']], [['Stop', 'Id']]]);
});
