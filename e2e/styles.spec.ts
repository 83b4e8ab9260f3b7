import { expect, type Page, test } from '@playwright/test';
import { Designer } from './designer.ts';

const BANDS = {
  pageHeader: [{ height: 30, elements: [{ type: 'rectangle', x: 300, width: 100 }] }],
  record: [
    {
      height: 20,
      elements: [
        { type: 'field', value: '5 - 7', width: 100, style: { bold: true } },
        { type: 'text', text: 'Hello', x: 150, width: 100 },
      ],
    },
  ],
  summary: [{ height: 20 }],
};

async function openReport(page: Page): Promise<Designer> {
  const designer = new Designer(page);
  await designer.start('Orders', 'Blank report');
  const reports = [{ name: 'Test', source: { table: 'Orders' }, limit: 9, bands: BANDS }];
  const buffer = Buffer.from(JSON.stringify({ format: 'bandwright', version: 1, reports }));
  // Saved work can be replaced without a question.
  await designer.download('Save library');
  await designer.open('Open library', { name: 'test.json', mimeType: 'application/json', buffer });
  return designer;
}

/** The stage lies over the boxes that name the elements. */
async function clickElement(page: Page, name: string): Promise<void> {
  await page.getByRole('img', { name, exact: true }).click({ force: true });
}

async function pick(page: Page, select: string, option: string): Promise<void> {
  await page.getByRole('button', { name: new RegExp(`${select}$`) }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

async function nameStyle(page: Page, name: string): Promise<void> {
  await page.getByRole('textbox', { name: 'Style name' }).fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('a style is saved, used, updated and renamed', async ({ page }) => {
  const designer = await openReport(page);
  await clickElement(page, 'Field 5 - 7');
  await designer.button('Save as a new style…').click();
  await nameStyle(page, 'Loud');

  await clickElement(page, 'Text Hello');
  await pick(page, 'Named style', 'Loud');
  const emphasis = (name) => designer.region('Inspector').getByRole('button', { name, exact: true });
  await expect(emphasis('Bold')).toHaveAttribute('aria-pressed', 'true');
  await expect(designer.button('Reset emphasis')).toBeHidden();
  await emphasis('Italic').click();
  await designer.button('Style actions').click();
  await page.getByRole('menuitem', { name: 'Update from the selection' }).click();
  await designer.button('Style actions').click();
  await page.getByRole('menuitem', { name: 'Rename…' }).click();
  await nameStyle(page, 'Louder');

  const { styles, reports } = await designer.savedLibrary();
  expect(styles).toEqual({ Louder: { bold: true, italic: true } });
  expect(reports[0].bands.record[0].elements).toMatchObject([{ style: 'Louder' }, { style: 'Louder' }]);
});

test('rules, a condition and a reach are set', async ({ page }) => {
  const designer = await openReport(page);
  await clickElement(page, 'Field 5 - 7');
  await designer.button('Add a rule').click();
  await designer.button('Red negatives').click();
  await designer.button('Move rule 2 up').click();
  await designer.button('Style of rule 1').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Italic' }).click();
  await page.mouse.click(0, 0);
  await designer.button('Printing').click();
  await page.getByRole('textbox', { name: 'Prints when', exact: true }).fill('RECORD-NUMBER() > 1');
  await designer.region('Inspector').getByText('Line 1', { exact: true }).click();
  await designer.button('Zebra rows').click();
  await clickElement(page, 'Rectangle');
  await pick(page, 'Ends in', 'Summary');

  const { bands } = (await designer.savedLibrary()).reports[0];
  expect(bands.record[0].elements[0]).toMatchObject({
    when: 'RECORD-NUMBER() > 1',
    rules: [{ when: '(5 - 7) < 0', style: { italic: true } }, { when: 'TRUE' }],
  });
  expect(bands.record[0].rules).toMatchObject([{ when: 'RECORD-NUMBER() MODULO 2 = 0' }]);
  expect(bands.pageHeader[0].elements[0].through).toBe('summary');
  expect(bands.summary[0].id).toBe('summary');
});
