import { expect, it } from 'vitest';
import { humanise, numberKindOf } from './column-name.ts';

it.each([
  ['unit_price', 'Unit price'],
  ['UNIT_PRICE', 'Unit price'],
  ['CustomerId', 'Customer ID'],
  ['HTMLBody', 'HTML body'],
  ['Address2', 'Address 2'],
  ['größeInCm', 'Größe in cm'],
  ['数量', '数量'],
  ['_', '_'],
])('heads %s with "%s"', (name, heading) => {
  expect(humanise(name)).toBe(heading);
});

it.each([
  ['identifier', ['OrderID', 'invoicenum', 'userid', 'fiscal_year', 'PostalCode', 'ReportsTo', 'created_at']],
  ['rate', ['UnitPrice', 'Discount', 'sales_per_year', 'margin %', 'latitude']],
  ['amount', ['Quantity', 'ExtendedPrice', 'TotalPaid', 'paid', 'UnitsInStock', 'number_of_items']],
])('knows each %s', (kind, names) => {
  expect(names.filter((name) => numberKindOf(name) !== kind)).toEqual([]);
});
