import { expect, type Page, test } from '@playwright/test';
import { Designer } from './designer.ts';
import { boxOf, pointIn, Sheet } from './sheet.ts';

async function blankReport(page: Page) {
  const designer = new Designer(page);
  await designer.start('OrderLines', 'Blank report');
  const sheet = new Sheet(page);
  const drop = async (column: string, band: string, across: number) => {
    const row = designer.region('Data').getByRole('button', { name: column, exact: true });
    await sheet.drag(await pointIn(row), await pointIn(sheet.line(band), across));
    const element = sheet.element(new RegExp(`^Field .*${column}`), sheet.line(band));
    await expect(element).toBeVisible();
    return element;
  };
  return { designer, sheet, drop };
}

test('a column brings its heading to a record line, and becomes a total on the summary', async ({ page }) => {
  const { designer, drop } = await blankReport(page);
  await drop('Quantity', 'Record', 0.5);
  await drop('Quantity', 'Summary', 0.5);

  const { bands } = (await designer.savedLibrary()).reports[0];
  const [field] = bands.record[0].elements;
  expect(field).toMatchObject({ value: 'OrderLines.Quantity', format: '#,##0' });
  expect(bands.pageHeader.at(-1).elements).toMatchObject([{ text: 'Quantity', x: field.x, width: field.width }]);
  expect(bands.summary[0].elements).toMatchObject([{ value: 'SUM(OrderLines.Quantity)', x: field.x }]);
});

test('a move to another band is cancelled by Escape, and undone in one step', async ({ page }) => {
  const { designer, sheet, drop } = await blankReport(page);
  const field = await drop('Quantity', 'Record', 0.2);
  const start = await boxOf(field);
  const moved = sheet.element(/Quantity/, sheet.line('Summary'));

  await sheet.carry(await pointIn(field), await pointIn(sheet.line('Summary'), 0.7));
  await expect(moved).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await boxOf(field)).toEqual(start);

  await sheet.drag(await pointIn(field), await pointIn(sheet.line('Summary'), 0.7));
  await expect(moved).toBeVisible();
  await designer.button('Undo').click();
  expect(await boxOf(field)).toEqual(start);
});

test('lines and elements are resized, and tools drawn, caught in a marquee and deleted', async ({ page }) => {
  const { sheet } = await blankReport(page);
  const record = sheet.line('Record');
  await sheet.drag(await pointIn(sheet.tool('Text')), await pointIn(record, 0.1));
  await expect(sheet.element('Text Text', record)).toBeVisible();

  const { height } = await boxOf(record);
  const edge = await pointIn(record, 0.9, 1);
  await sheet.drag(edge, { ...edge, y: edge.y + 60 });
  expect(Math.abs((await boxOf(record)).height - height - 60)).toBeLessThan(3);

  await page.keyboard.press('r');
  await sheet.drag(await pointIn(record, 0.6, 0.2), await pointIn(record, 0.7, 0.8));
  const rectangle = sheet.element('Rectangle');
  const { width } = await boxOf(rectangle);
  const side = await pointIn(rectangle, 1);
  await sheet.drag(side, { ...side, x: side.x + 40 });
  expect(Math.abs((await boxOf(rectangle)).width - width - 40)).toBeLessThan(3);

  await sheet.drag(await pointIn(record, 0.95, 0.7), await pointIn(record, 0.02, 0.05));
  await expect(sheet.selected()).toHaveCount(2);
  await page.keyboard.press('Delete');
  await expect(record.getByRole('img')).toHaveCount(0);
});

test('the image tool stores a picture, and refuses what is none', async ({ page }) => {
  const { designer, sheet } = await blankReport(page);
  const place = async (name: string, buffer: Buffer) => {
    await sheet.tool('Image').click();
    const chooser = page.waitForEvent('filechooser');
    await sheet.line('Summary').click();
    await (await chooser).setFiles({ name, mimeType: 'image/png', buffer });
  };
  await place('notes.png', Buffer.from('no picture'));
  await expect(page.getByText(/notes\.png/)).toBeVisible();

  const logo = await sheet.tool('Image').screenshot();
  await place('logo.png', logo);
  await expect(sheet.element('Image logo.png')).toBeVisible();
  const { assets } = await designer.savedLibrary();
  expect(assets).toEqual({ 'logo.png': { mediaType: 'image/png', data: logo.toString('base64') } });
});
