import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';

const fileOf = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const namesIn = (library) => library.reports.map((report) => report.name);

const STAFF = JSON.stringify({
  format: 'bandwright',
  version: 1,
  reports: [{ name: 'Staff', source: { table: 'Employees' } }],
});

test('reports are added, copied, renamed and deleted, and the saved library opens again', async ({ page }) => {
  const designer = new Designer(page);
  const choose = async (report: string, action: string) => {
    await designer.button(`Actions for ${report}`).click();
    await page.getByRole('menuitem', { name: action }).click();
  };
  await designer.start('Customers');
  await page.getByRole('tab', { name: 'Reports' }).click();
  await choose('Customers', 'Duplicate');
  await choose('Customers copy', 'Rename');
  await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await page.keyboard.type('customers\n');
  await choose('Customers', 'Delete');
  expect(namesIn(await designer.savedLibrary())).toEqual(['customers 2']);

  await page.keyboard.press('Control+z');
  await designer.button('New report').click();
  await designer.pickTable('Products');
  await expect(page.getByRole('img', { name: 'Unsaved changes' })).toBeVisible();
  const saved = await designer.savedLibrary();
  expect(namesIn(saved)).toEqual(['Customers', 'customers 2', 'Products']);
  await expect(page.getByRole('img', { name: 'Unsaved changes' })).toBeHidden();

  await page.goto('about:blank');
  await page.goto('./');
  await designer.open('Open library', fileOf('mine.json', JSON.stringify(saved)));
  await expect(page.getByText('A library holds designs, not data')).toContainText('“Customers”');
  await designer.open('Open data', SAMPLE_DATABASE);
  await expect(designer.button('Export PDF')).toBeEnabled();
  expect(await designer.savedLibrary()).toEqual(saved);
});

test('neither a wrong file nor another library takes unsaved work unasked', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Customers');
  await designer.open('Open data', fileOf('notes.db', 'Not a database at all.'));
  await expect(page.getByRole('alert')).toContainText('notes.db');
  await designer.open('Open library', fileOf('other.json', '{}'));
  await expect(page.getByRole('alert')).toContainText('"other.json" is not a Bandwright library');

  await designer.open('Open library', fileOf('staff.json', STAFF));
  await designer.button('Cancel').click();
  await expect(page.getByRole('banner')).toContainText('Customers');
  await expect(page.getByRole('contentinfo')).toContainText('trading.sqlite');

  await designer.open('Open library', fileOf('staff.json', STAFF));
  await designer.button('Discard changes').click();
  await expect(page.getByRole('banner')).toContainText('Staff');
});

test('a dropped database shows its tables, which can be found by column', async ({ page }) => {
  const designer = new Designer(page);
  await page.goto('./');
  const dataTransfer = await page.evaluateHandle(
    (base64) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'no-ending'));
      return transfer;
    },
    await readFile(SAMPLE_DATABASE, 'base64'),
  );
  await page.getByRole('heading', { level: 1 }).dispatchEvent('drop', { dataTransfer });
  await page.getByRole('searchbox').fill('quantity');
  await expect(designer.button('OrderLines')).toBeVisible();
  await expect(designer.button('Customers')).toBeHidden();
});
