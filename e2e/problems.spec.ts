import { expect, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';

async function open(designer: Designer, report: object): Promise<void> {
  const library = { format: 'bandwright', version: 1, reports: [{ name: 'Trial', ...report }] };
  await designer.page.goto('./');
  const buffer = Buffer.from(JSON.stringify(library));
  await designer.open('Open library', { name: 'trial.json', mimeType: 'application/json', buffer });
  await expect(designer.region('Inspector')).toBeVisible();
  await designer.open('Open data', SAMPLE_DATABASE);
}

test('problems are listed for every page, lead to their place and are fixed by a click', async ({ page }) => {
  const designer = new Designer(page);
  const elements = [
    { type: 'field', value: 'Frieght', width: 60 },
    { type: 'field', value: 'IIF(RECORD-NUMBER() = 400, 123456789012, 1)', x: 100, width: 20 },
    { type: 'text', text: 'Stray', x: 520, width: 60, height: 20 },
    { type: 'text', text: 'Over', x: 40, width: 40 },
  ];
  await open(designer, { source: { table: 'Orders' }, bands: { record: [{ height: 14, elements }] } });
  await expect(designer.region('Problems')).toContainText('4 problems');

  await page.keyboard.press('F8');
  const list = page.getByRole('dialog', { name: 'Problems' });
  for (const fix of ['Use “Freight”', 'Move onto the page', 'Grow the line', 'Widen the box']) {
    await list.getByRole('button', { name: fix, exact: true }).click();
    await expect(list.getByRole('button', { name: fix, exact: true })).toBeHidden();
  }
  await expect(list.getByRole('listitem')).toHaveCount(1);
  await list.getByRole('button', { name: /"Over" overlaps the field "Freight"/ }).click();
  await expect(designer.region('Inspector')).toContainText('Over');
});

test('a report is mapped to renamed tables and columns in one undo step', async ({ page }) => {
  const designer = new Designer(page);
  const fields = ['Clients.Company', 'Shipping'].map((value, at) => ({
    type: 'field',
    value,
    x: at * 200,
    width: 190,
  }));
  await open(designer, {
    source: { table: 'Orders', joins: [{ table: 'Clients', on: [['Orders.CustomerId', 'Clients.customer_id']] }] },
    bands: { record: [{ height: 14, elements: fields }] },
  });
  await designer.button('Map to this data…').click();
  await page.getByRole('button', { name: 'Map Shipping to' }).click();
  await page.getByRole('option', { name: 'Orders.Freight' }).click();
  await designer.button('Map').click();
  await expect(designer.region('Problems')).toContainText('No problems');
  const [{ source }] = (await designer.savedLibrary()).reports;
  expect(source.joins).toEqual([{ table: 'Customers', on: [['Orders.CustomerId', 'Customers.CustomerId']] }]);

  await designer.button('Undo').click();
  await expect(page.getByText('This report uses 1 table and 2 columns')).toBeVisible();
});
