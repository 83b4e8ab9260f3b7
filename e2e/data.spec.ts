import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';

async function add(designer: Designer, button: string, search: string, choice: RegExp): Promise<void> {
  await designer.region('Data').getByRole('button', { name: button }).click();
  await designer.page.getByRole('dialog').getByRole('combobox').fill(search);
  await designer.page.getByRole('option', { name: choice }).click();
}

test('joins, groups and sorts by the forms', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Orders');
  await add(designer, 'Add join', 'cust', /^Customers/);
  await add(designer, 'Add group', 'date year', /^OrderDate year/);
  await add(designer, 'Add group', 'country', /^Country/);
  await designer.button('Move or remove group 2').click();
  await page.getByRole('menuitem', { name: 'Move up' }).click();
  await add(designer, 'Add sort key', 'Freight * 2', /Expression/);
  await page.getByRole('button', { name: 'Reverse sort key 1' }).click();

  await designer.previewPage(1);
  await expect(designer.region('Problems')).toHaveText('No problems');
  expect((await designer.savedLibrary()).reports[0]).toMatchObject({
    source: { joins: [{ table: 'Customers', on: [['Orders.CustomerId', 'Customers.CustomerId']] }] },
    groups: [{ by: 'Country' }, { by: 'YEAR(OrderDate)' }],
    sort: [{ by: 'Freight * 2', descending: true }],
  });
});

test('the preview keeps its pages and its place while an expression is broken', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Orders');
  await designer.previewPage(5);
  await add(designer, 'Add sort key', 'Freight +', /Expression/);
  await expect(designer.region('Preview')).toContainText('Showing the last good pages');
  await expect(designer.region('Problems')).toContainText('1 problem');
  await designer.previewPage(9);
  await designer.region('Problems').getByRole('button').click();
  await page.getByRole('dialog', { name: 'Problems' }).getByRole('listitem').click();
  await expect(page.getByRole('textbox', { name: 'Sort key 1' })).toBeFocused();

  await designer.button('Undo').click();
  await expect(designer.region('Problems')).toHaveText('No problems');
  await expect(page.getByRole('textbox', { name: 'Go to page' })).toHaveValue('9');
});

test('a click on the preview selects the element that printed there', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Orders');
  const canvas = await designer.previewPage(1);
  const scale = (await canvas.boundingBox()).width / 595;
  await canvas.click({ position: { x: 80 * scale, y: 48 * scale } });
  await page.keyboard.press('Delete');
  const [title] = (await designer.savedLibrary()).reports[0].bands.title;
  expect(title.elements).toMatchObject([{ text: expect.stringContaining('COUNT()') }]);
});
