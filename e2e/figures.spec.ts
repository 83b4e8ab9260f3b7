import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import initSqlJs from 'sql.js';
import { Designer, SAMPLE_DATABASE } from './designer.ts';
import { pdfRows } from './outputs.ts';
import { pointIn, Sheet } from './sheet.ts';

const database = new (await initSqlJs()).Database(await readFile(SAMPLE_DATABASE));
const query = (sql) => database.exec(sql)[0].values;

test('a chart, a barcode and a crosstab are placed, set up and printed', async ({ page }) => {
  const designer = new Designer(page);
  const sheet = new Sheet(page);
  const place = async (tool, band) =>
    sheet.drag(await pointIn(sheet.tool(tool)), await pointIn(sheet.line(band), 0.01));
  const pick = async (list, option) => {
    await page.getByRole('button', { name: list }).click();
    await page.getByRole('option', { name: option }).click();
  };
  await designer.start('Products', 'Blank report');
  await page.getByRole('radio', { name: 'Design' }).click();

  await place('Crosstab', 'Summary');
  await designer.button('Add a value').click();
  await page.getByRole('textbox', { name: 'Value 2', exact: true }).fill('SUM(InStock)');
  await page.getByRole('textbox', { name: 'Mask of value 2' }).click();
  await page.keyboard.type('0\n');
  await place('Barcode', 'Page header');
  await pick('Symbology', 'Code 39');
  await place('Chart', 'Title');
  await pick('Chart kind', 'Donut');
  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('All {COUNT()} products');
  await expect(designer.region('Inspector')).toContainText(/All \d+ products/);
  await page.getByRole('textbox', { name: 'Label mask' }).click();

  await expect(designer.region('Problems')).toHaveText('No problems');
  const rows = await pdfRows(await designer.download('Export PDF'));
  const figures = query('SELECT Category, count(*), sum(InStock) FROM Products GROUP BY 1');
  const [[count, stock]] = query('SELECT count(*), sum(InStock) FROM Products');
  expect(rows).toEqual(expect.arrayContaining([...figures.map((row) => row.join(' ')), `Total ${count} ${stock}`]));
  expect(rows.filter((row) => row.endsWith('%'))).toHaveLength(figures.length);
});

test('a subreport is chosen, and gets its parameter from the column of that name', async ({ page }) => {
  const designer = new Designer(page);
  await page.goto('./');
  await page.getByRole('button', { name: /^Customer file/ }).click();
  await page.getByRole('radio', { name: 'Design' }).click();
  await page.mouse.click(...Object.values(await pointIn(new Sheet(page).element('Subreport Orders of a customer'))));
  await page.getByRole('button', { name: 'Report to print' }).click();
  await page.getByRole('option', { name: 'Payments of a customer' }).click();
  await expect(page.getByRole('textbox', { name: 'Pass Customer' })).toHaveValue('CustomerId');
  await designer.button('Edit that report').click();
  await expect(page.getByTitle('Rename this report')).toHaveText('Payments of a customer');
});
