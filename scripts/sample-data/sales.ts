import type { SqlValue } from 'sql.js';
import type { Dice } from './dice.ts';
import { ACCOUNT_MANAGER_IDS, CUSTOMERS } from './people.ts';
import { PRODUCTS } from './products.ts';

export type Sales = Record<'Orders' | 'OrderLines' | 'Payments', SqlValue[][]>;

const ORDER_COUNT = 600;
const FIRST_ORDER_ID = 10_001;
/** Every so many orders, a shop stocks the whole range, which makes an invoice of two pages. */
const WHOLE_RANGE_EVERY = 46;
const FIRST_DAY = Date.UTC(2024, 0, 1);
const DAY_COUNT = 731;
const MILLISECONDS_PER_DAY = 86_400_000;

export function inventSales(dice: Dice): Sales {
  const sales: Sales = { Orders: [], OrderLines: [], Payments: [] };
  // The power crowds orders towards the end: the business grows.
  const days = Array.from({ length: ORDER_COUNT }, () => Math.floor(dice.fraction() ** 0.85 * DAY_COUNT));
  const regulars = Array.from({ length: 6 }, () => dice.between(1, CUSTOMERS.length));
  for (const [index, day] of days.sort((a, b) => a - b).entries()) {
    const orderId = FIRST_ORDER_ID + index;
    const customerId = dice.fraction() < 0.25 ? dice.pick(regulars) : dice.between(1, CUSTOMERS.length);
    const employeeId = ACCOUNT_MANAGER_IDS[customerId % ACCOUNT_MANAGER_IDS.length] ?? null;
    const shipped = dateOf(day + dice.between(1, 8));
    const freightCents = dice.between(18, 130) * 50;
    const goodsCents = addLines(sales, dice, orderId);
    const paid = shipped !== null && addPayments(sales, dice, orderId, day, goodsCents + freightCents);
    const unpaidStatus = shipped === null ? 'Open' : 'Shipped';
    const status = paid ? 'Paid' : unpaidStatus;
    sales.Orders.push([orderId, customerId, employeeId, dateOf(day), shipped, status, freightCents / 100]);
  }
  return sales;
}

/** Returns what the lines come to, in cents. */
function addLines(sales: Sales, dice: Dice, orderId: number): number {
  const favourites = Array.from({ length: dice.between(1, 6) }, () => dice.pick(PRODUCTS));
  const chosen = new Set(orderId % WHOLE_RANGE_EVERY === 0 ? PRODUCTS : favourites);
  let totalCents = 0;
  for (const product of chosen) {
    const quantity = dice.pick([4, 6, 6, 10, 12, 12, 18, 24, 36, 48]);
    const discountPercent = quantity >= 24 ? dice.pick([0, 5, 10]) : 0;
    const cents = Math.round((quantity * product.cents * (100 - discountPercent)) / 100);
    const [lineId, productId] = [sales.OrderLines.length + 1, PRODUCTS.indexOf(product) + 1];
    sales.OrderLines.push([
      lineId,
      orderId,
      productId,
      quantity,
      product.cents / 100,
      discountPercent / 100,
      cents / 100,
    ]);
    totalCents += cents;
  }
  return totalCents;
}

/** Some orders are paid in two parts and a few never. Returns whether this one is paid in full. */
function addPayments(sales: Sales, dice: Dice, orderId: number, orderDay: number, dueCents: number): boolean {
  if (dice.fraction() < 0.03) return false;
  const half = Math.floor(dueCents / 2);
  const method = dice.pick(['Bank transfer', 'Bank transfer', 'Direct debit', 'Card']);
  let day = orderDay;
  for (const cents of dice.fraction() < 0.15 ? [half, dueCents - half] : [dueCents]) {
    day += dice.between(9, 40);
    const date = dateOf(day);
    if (date === null) return false;
    sales.Payments.push([sales.Payments.length + 1, orderId, date, method, cents / 100]);
  }
  return true;
}

/** Null for a day after the books end. */
function dateOf(day: number): string | null {
  return day < DAY_COUNT ? new Date(FIRST_DAY + day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10) : null;
}
