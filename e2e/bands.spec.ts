import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';

test('a list becomes a sheet of labels, and each step is one undo', async ({ page }) => {
  const designer = new Designer(page);
  await designer.start('Customers');
  const [list] = (await designer.savedLibrary()).reports;

  await designer.button('Columns and labels').click();
  await page.getByRole('button', { name: 'Label sheet' }).click();
  await page.getByRole('option', { name: /5160/ }).click();
  await designer.button('Empty these bands').click();
  await designer.button('Stack its fields').click();
  const [labels] = (await designer.savedLibrary()).reports;
  expect(labels.page).toMatchObject({ size: 'Letter', columns: { count: 3, gap: 9, direction: 'across' } });
  expect(labels.bands).toEqual({ record: [expect.objectContaining({ height: 72 })] });

  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z');
  expect((await designer.savedLibrary()).reports).toEqual([list]);
});
