import { expect, type Page, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';

function libraryFile(name: string, color: string, reportNames: string[]) {
  const elements = [{ type: 'text', text: 'Hello', width: 90, style: 'Brand' }];
  const bands = { title: [{ height: 20, elements }] };
  const reports = reportNames.map((report) => ({ name: report, source: { table: 'Products' }, bands }));
  const library = { format: 'bandwright', version: 1, styles: { Brand: { color } }, reports };
  return { name, mimeType: 'application/json', buffer: Buffer.from(JSON.stringify(library)) };
}

async function openOurs(page: Page): Promise<Designer> {
  const designer = new Designer(page);
  await page.goto('./');
  await designer.open('Open library', libraryFile('ours.json', '#aa0000', ['Prices', 'Stock']));
  await expect(designer.region('Reports')).toBeVisible();
  return designer;
}

async function chooseFromMenu(designer: Designer, menu: string, item: string): Promise<void> {
  await designer.button(menu).click();
  await designer.page.getByRole('menuitem', { name: item }).click();
}

test('copies a report in, orders and names the library, and finds it again on the start page', async ({ page }) => {
  const designer = await openOurs(page);
  const chooser = page.waitForEvent('filechooser');
  await designer.button('Copy from another library…').click();
  await (await chooser).setFiles(libraryFile('theirs.json', '#0000aa', ['Prices', 'Labels']));
  await page.getByRole('dialog').getByText('Prices').click();
  await designer.button('Copy').click();
  await expect(page.getByRole('dialog')).toContainText('The style “Brand” is called “Brand 2” here.');
  await designer.button('Done').click();

  const rows = designer.region('Reports').getByRole('listitem');
  await rows.last().dragTo(rows.first(), { targetPosition: { x: 60, y: 5 } });
  await chooseFromMenu(designer, 'Actions for Stock', 'Move up');
  await chooseFromMenu(designer, 'File', 'Name library');
  await expect(page.getByRole('textbox', { name: 'New name' })).toBeFocused();
  await page.keyboard.type('Shop\n');
  expect(await designer.savedLibrary()).toMatchObject({
    name: 'Shop',
    styles: { Brand: { color: '#aa0000' }, 'Brand 2': { color: '#0000aa' } },
    reports: [{ name: 'Prices 2' }, { name: 'Stock' }, { name: 'Prices' }],
  });

  await chooseFromMenu(designer, 'Theme: system', 'Dark theme');
  await chooseFromMenu(designer, 'File', 'Start page');
  await expect(designer.region('Recent libraries')).toContainText('Shop');
  await designer.button('Back to the editor').click();
  await expect(rows).toHaveCount(3);
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await chooseFromMenu(designer, 'File', 'Start page');
  await page.getByRole('button', { name: /^Shop 3 reports/ }).click();
  await expect(rows).toHaveText([/Prices 2/, /Stock/, /Prices/]);
});

test('edits a report as JSON, and keeps a text with errors until it is discarded', async ({ page }) => {
  const designer = await openOurs(page);
  await designer.open('Open data', SAMPLE_DATABASE);
  await page.getByRole('radio', { name: 'JSON' }).click();
  const json = designer.region('JSON');
  await json.getByText('"source"').hover();
  await expect(page.getByText('Where the records come from')).toBeVisible();
  await json.getByText('"name"').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\n"summaryO');
  await page.getByRole('option', { name: /summaryOnly/ }).click();
  await expect(json).toContainText('"summaryOnly": false,');
  await page.keyboard.press('End');
  await page.keyboard.type(' "limit": 3');
  await expect(json.getByRole('status')).toContainText('a comma is missing');
  await expect(json.locator('.squiggly-error')).toHaveCount(1);
  await expect(designer.button('Undo')).toBeDisabled();
  await page.keyboard.press('Escape');

  await page.getByRole('radio', { name: 'Design' }).click();
  await designer.button('Mend it').click();
  await json.getByText('"summaryOnly"').click();
  await page.keyboard.press('End');
  await page.keyboard.type(',');
  await expect(json.getByRole('status')).toHaveText('The report follows this text.');
  expect((await designer.savedLibrary()).reports[0].limit).toBe(3);
  await designer.button('Undo').click();
  await expect(json).not.toContainText('"limit"');

  await json.getByText('"name"').click();
  await page.keyboard.press('End');
  await page.keyboard.type('oops');
  await designer.button('Discard this text').click();
  await expect(json).not.toContainText('oops');
});

test('works where the browser refuses storage', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Refused', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  });
  const designer = await openOurs(page);
  await chooseFromMenu(designer, 'Theme: system', 'Dark theme');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  expect((await designer.savedLibrary()).reports).toHaveLength(2);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
