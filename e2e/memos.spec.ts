import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';

test('a memo is written, styled, renamed and joined by imported ones', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Orders');
  await designer.button('Memos').click();
  await designer.button('Add memo').click();
  const text = page.getByRole('textbox', { name: 'Text of Memo' });
  await text.fill('Order ');
  await page.getByRole('dialog').getByLabel('Bold').click();
  await designer.button('Insert placeholder').click();
  await page.getByRole('option', { name: /^OrderId/ }).click();
  await expect(text).toHaveValue('Order <b>{OrderId}</b>');
  await expect(text).toBeFocused();
  await expect(page.getByLabel('For the current record')).toHaveText(/^Order \d/);

  await page.getByRole('textbox', { name: 'Name of memo' }).fill('Note');
  await page.keyboard.press('Enter');
  const choosing = page.waitForEvent('filechooser');
  await designer.button('Import memo file…').click();
  const buffer = Buffer.from('NEWMEMO Old:\n{<I>Dear\n{@OrderId}}');
  await (await choosing).setFiles({ name: 'old.txt', mimeType: 'text/plain', buffer });
  await page.getByRole('option', { name: 'Old' }).click();
  await page.getByRole('textbox', { name: 'Text of Old' }).fill('Kept');
  await page.keyboard.press('Escape');
  expect((await designer.savedLibrary()).memos).toEqual({ Note: 'Order <b>{OrderId}</b>', Old: 'Kept' });
});
