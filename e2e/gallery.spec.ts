import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';
import { pdfRows } from './outputs.ts';

test('the gallery shows every sample, and opens a sample at its report', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('./');
  const cards = page.getByRole('region', { name: 'Start from a sample' }).getByRole('button');
  await expect(cards).toHaveCount(11);
  for (const card of await cards.all()) {
    await card.scrollIntoViewIfNeeded();
    await expect(card).toBeInViewport({ ratio: 0.99 });
    await expect(card.locator('img')).not.toHaveJSProperty('naturalWidth', 0);
  }

  await cards.filter({ hasText: 'Sales by country' }).click();
  await expect(page.getByText(/^\d+ pages$/)).toBeVisible();
  const rows = await pdfRows(await new Designer(page).download('Export PDF'));
  expect(rows).toContain('Sales by country');
});
