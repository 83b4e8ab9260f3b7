import { expect, test } from '@playwright/test';

test('the gallery fits the start page, and opens a sample at its report', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('/');
  const cards = page.getByRole('region', { name: 'Start from a sample' }).getByRole('button');
  await expect(cards).toHaveCount(7);
  for (const card of await cards.all()) {
    await expect(card).toBeInViewport({ ratio: 1 });
    await expect(card.locator('img')).not.toHaveJSProperty('naturalWidth', 0);
  }

  await cards.filter({ hasText: 'Statement' }).click();
  await expect(page.getByText('Statement of account').first()).toBeVisible();
});
