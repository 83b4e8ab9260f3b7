import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import initSqlJs from 'sql.js';
import { Designer, SAMPLE_DATABASE } from './designer.ts';

const database = new (await initSqlJs()).Database(await readFile(SAMPLE_DATABASE));
const [[productCount, firstProduct]] = database.exec('SELECT count(*), min(Name) FROM Products')[0].values;

test('exports every format, a test pattern in copies, and the specification', async ({ page, context }) => {
  const designer = new Designer(page);
  await designer.start('Products');
  const choose = async (item) => {
    await designer.button('Other exports').click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  const downloadBy = async (action) => {
    const download = page.waitForEvent('download');
    await action;
    return readFile(await (await download).path());
  };

  const csv = String(await downloadBy(choose('Export as CSV')));
  expect(csv.trim().split('\n')).toHaveLength(productCount + 1);
  const sheet = strFromU8(unzipSync(await downloadBy(choose('Export as Excel')))['xl/worksheets/sheet1.xml']);
  expect(sheet.match(/<row/g)).toHaveLength(productCount + 1);
  expect(String(await downloadBy(choose('Export as Text')))).toContain(firstProduct);

  const html = String(await downloadBy(choose('Export as HTML')));
  const reader = await context.newPage();
  await reader.setContent(html);
  await expect(reader.getByText(firstProduct)).toBeVisible();
  const fontStates = () => reader.evaluate(() => [...new Set([...document.fonts].map(({ status }) => status))]);
  await expect.poll(fontStates).toEqual(['loaded']);
  await reader.close();

  await choose('Pages, copies');
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: 'Text' }).click();
  await dialog.getByRole('textbox', { name: 'Pages' }).fill('x');
  await expect(designer.button('Export')).toBeDisabled();
  await dialog.getByRole('textbox', { name: 'Pages' }).fill('1');
  await dialog.getByRole('textbox', { name: 'Copies' }).fill('2');
  await dialog.getByText('Test pattern').click();
  const pattern = String(await downloadBy(designer.button('Export').click()));
  expect(pattern.match(/\f/g)).toHaveLength(2);
  expect(pattern).toContain('XXXX');

  await choose('Specification');
  await expect(page.getByRole('textbox', { name: 'Specification' })).toHaveValue(/Table Products.*Record band/s);
});
