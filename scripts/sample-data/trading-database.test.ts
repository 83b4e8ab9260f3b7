import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { tradingDatabase } from './trading-database.ts';

const bytes = await tradingDatabase();

it('is small, and the same in every build', async () => {
  expect(bytes.length).toBeLessThan(600_000);
  expect(Buffer.compare(await tradingDatabase(), bytes)).toBe(0);
});

it('has books that balance: an order is paid just when its payments cover goods and freight', async () => {
  const database = new (await initSqlJs()).Database(bytes);
  const [{ values }] = database.exec(`
    SELECT DISTINCT Status, 0 = round(Freight + (SELECT sum(LineTotal) FROM OrderLines l WHERE l.OrderId = o.OrderId)
      - (SELECT total(Amount) FROM Payments p WHERE p.OrderId = o.OrderId), 2)
    FROM Orders o ORDER BY 1`);
  expect(Object.fromEntries(values)).toEqual({ Open: 0, Paid: 1, Shipped: 0 });
  expect(values).toHaveLength(3);
});
