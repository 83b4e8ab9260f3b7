import { readFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';
import { pdfRows, querySample } from './outputs.ts';

const money = (amount) => amount.toLocaleString('en-US', { minimumFractionDigits: 2 });

async function add(page: Page, button: string, search: string): Promise<void> {
  await page.getByRole('dialog').getByRole('button', { name: button }).click();
  await page.getByRole('combobox', { name: 'Search all related tables' }).fill(search);
  await page.getByRole('option').first().click();
}

test('a dropped database is a grouped PDF with subtotals within eight clicks or drags', async ({ page }) => {
  const designer = new Designer(page);
  await page.goto('./');
  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      window.gestures = 0;
      for (const type of ['pointerdown', 'drop']) addEventListener(type, () => window.gestures++, true);
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'trading.db'));
      return transfer;
    },
    await readFile(SAMPLE_DATABASE, 'base64'),
  );
  await page.getByRole('heading', { level: 1 }).dispatchEvent('drop', { dataTransfer });
  await page.getByRole('radio', { name: 'Wizard' }).click();
  await designer.button('Orders').click();
  await designer.button('Add group').click();
  await page.getByRole('option', { name: /^Country/ }).click();
  await expect(designer.region('First page').getByRole('img', { name: 'Page 1' })).toBeVisible();
  await designer.button('Create report').click();
  const rows = await pdfRows(await designer.download('Export PDF'));

  expect(await page.evaluate(() => window.gestures)).toBeLessThanOrEqual(8);
  const subtotals = await querySample(
    'SELECT Country, ROUND(SUM(Freight), 2) FROM Orders JOIN Customers USING (CustomerId) GROUP BY 1 ORDER BY 1',
  );
  const [[total]] = await querySample('SELECT ROUND(SUM(Freight), 2) FROM Orders');
  expect(rows.filter((row) => /^(Subtotal|Total) /.test(row))).toEqual([
    ...subtotals.map(([country, freight]) => `Subtotal ${country} ${money(freight)}`),
    `Total ${money(total)}`,
  ]);
});

test('a query gets an instant layout, which the wizard replaces in one undo step', async ({ page }) => {
  const designer = new Designer(page);
  await page.goto('./');
  await page.getByRole('button', { name: 'Try the sample database' }).click();
  await designer.button('Write SQL').click();
  await expect(page.getByRole('textbox', { name: 'SQL' })).toBeFocused();
  await page.keyboard.insertText('SELECT Name, Category, ListPrice, InStock FROM Products ');
  await designer.button('Start report').click();
  await expect(designer.region('Inspector')).toBeVisible();
  const [before] = (await designer.savedLibrary()).reports;
  expect(before.bands.summary[0].elements.at(-1).value).toBe('SUM(InStock)');

  await page.getByRole('banner').getByText('Edit', { exact: true }).click();
  await page.getByRole('menuitem', { name: 'Lay out with the wizard' }).click();
  await add(page, 'Add group', 'category');
  await designer.button('Total ListPrice').click();
  const row = (name) => page.getByRole('grid', { name: 'Fields' }).getByRole('row', { name });
  await row('InStock').dragTo(row('ListPrice'), { targetPosition: { x: 60, y: 2 } });
  await designer.button('Replace layout').click();
  const [after] = (await designer.savedLibrary()).reports;
  expect(after.source).toEqual(before.source);
  const subtotals = after.groups[0].footer[0].elements.flatMap(({ value }) => value ?? []);
  expect(subtotals).toEqual(['SUM(Query.InStock)', 'SUM(Query.ListPrice)']);

  await designer.button('Undo').click();
  expect((await designer.savedLibrary()).reports).toEqual([before]);
});
