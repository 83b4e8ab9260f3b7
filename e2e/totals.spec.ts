import { expect, type Page, test } from '@playwright/test';
import { Designer } from './designer.ts';
import { querySample } from './outputs.ts';

/** Selects the one field of a report whose join repeats each order. */
async function openField(page: Page, value: string): Promise<Designer> {
  const designer = new Designer(page);
  await designer.start('Orders', 'Blank report');
  const source = { table: 'Orders', joins: [{ table: 'OrderLines', on: [['Orders.OrderId', 'OrderLines.OrderId']] }] };
  const summary = [{ height: 30, elements: [{ type: 'field', value, width: 200 }] }];
  const reports = [{ name: 'Test', source, bands: { summary } }];
  const buffer = Buffer.from(JSON.stringify({ format: 'bandwright', version: 1, reports }));
  await designer.download('Save library');
  await designer.open('Open library', { name: 'test.json', mimeType: 'application/json', buffer });
  await page.getByRole('img', { name: `Field ${value}`, exact: true }).click({ force: true });
  return designer;
}

test('a total that a join inflates is cured with one click', async ({ page }) => {
  const designer = await openField(page, 'Freight');
  const inspector = designer.region('Inspector');
  await inspector.getByRole('button', { name: 'Total' }).click();
  await page.getByRole('option', { name: 'Sum', exact: true }).click();
  await designer.button('Count each row once').click();
  const [[freight]] = await querySample('SELECT ROUND(SUM(Freight), 2) FROM Orders');
  await expect(inspector.getByText(`= ${freight}`)).toBeVisible();
  await expect(inspector.getByRole('button', { name: 'Once per' })).toHaveText('Row of Orders');
  await expect(designer.button('Allow the repeats')).toBeHidden();
});

test('the editor marks the current argument and completes a scope', async ({ page }) => {
  const designer = await openField(page, 'Quantity');
  await page.getByRole('textbox', { name: 'Value', exact: true }).click();
  await expect(page.locator('.monaco-editor textarea').first()).toBeFocused();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('SUM(Quantity, "rep');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('scope');
  await page.locator('.suggest-widget').getByText('report').click();
  await page.keyboard.press('Enter');
  const [field] = (await designer.savedLibrary()).reports[0].bands.summary[0].elements;
  expect(field.value).toBe('SUM(Quantity, "report")');
});
