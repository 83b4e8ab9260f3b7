import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><circle cx="1" cy=".5" r=".5"/></svg>';

test('a drawing is stored as a PNG and renamed, and a broken file is refused', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Customers');
  await designer.button('Assets').click();
  const choosing = page.waitForEvent('filechooser');
  await designer.button('Add pictures or fonts').click();
  await (await choosing).setFiles([
    { name: 'dot.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(SVG) },
    { name: 'broken.ttf', mimeType: 'font/ttf', buffer: Buffer.from('OTTO, and no more') },
  ]);
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('broken.ttf');
  await page.getByRole('textbox', { name: 'Name of dot.svg' }).fill('Logo');
  await designer.button('Done').click();

  const { assets } = await designer.savedLibrary();
  expect(Object.keys(assets)).toEqual(['Logo']);
  const png = Buffer.from(assets.Logo.data, 'base64');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', 2000, 1000]);
});
