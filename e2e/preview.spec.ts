import { expect, type Page, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';
import { querySample } from './outputs.ts';

const field = (value: string, x = 0, format?: string) => ({ type: 'field', value, x, width: 120, format });
const line = (...elements: object[]) => [{ height: 18, elements }];

async function openReport(page: Page, report: object): Promise<Designer> {
  const designer = new Designer(page);
  const library = { format: 'bandwright', version: 1, reports: [{ name: 'Test', ...report }] };
  await page.goto('./');
  await designer.open('Open data', SAMPLE_DATABASE);
  await expect(designer.region('Tables')).toBeVisible();
  await designer.open('Open library', {
    name: 'test.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(library)),
  });
  return designer;
}

test('a total leads to its records, and search and outline lead to their pages', async ({ page }) => {
  const designer = await openReport(page, {
    source: { table: 'Orders' },
    groups: [
      { name: 'Customer', by: 'CustomerId', header: line({ type: 'text', text: 'Client {CustomerId}.', width: 200 }) },
    ],
    bands: {
      title: line(field('SUM(Freight)', 240, '0.00')),
      record: line(field('OrderId'), field('OrderDate', 130), field('Freight', 260, '0.00')),
    },
  });
  const [[freight, orders, customers, lastCustomer]] = await querySample(
    "SELECT printf('%.2f', SUM(Freight)), COUNT(Freight), COUNT(DISTINCT CustomerId), MAX(CustomerId) FROM Orders",
  );
  const preview = designer.region('Preview');
  const pages = preview.getByRole('document');
  const pageNumber = preview.getByRole('textbox', { name: 'Go to page' });
  await expect(preview).toHaveAttribute('aria-busy', 'false');

  await pages.getByRole('button', { name: String(freight) }).click();
  const records = designer.region('Records behind the total');
  await expect(records.getByRole('status')).toHaveText(String(freight));
  await expect(records).toContainText(`${Number(orders).toLocaleString('en-US')} records`);
  await page.keyboard.press('End');
  await records
    .getByRole('row', { selected: true })
    .filter({ hasText: String(lastCustomer) })
    .click();
  await expect(pages).toContainText(`Client ${lastCustomer}.`);
  await page.keyboard.press('Escape');
  await expect(records).toBeHidden();

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('cLIENT');
  await expect(preview.getByText(`1 of ${customers}`, { exact: true })).toBeVisible();
  await expect(pageNumber).toHaveValue('1');
  await page.keyboard.press('Shift+Enter');
  await expect(pages).toContainText(`Client ${lastCustomer}.`);
  await expect(pages.locator('mark[data-current=true]')).toBeInViewport();

  await designer.button('Outline of groups').click();
  await preview.getByRole('navigation').getByRole('button').first().click();
  await expect(pageNumber).toHaveValue('1');
});

test('a runaway query is cancelled, and a crashed engine is replaced', async ({ page }) => {
  const sql =
    'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i <> :Last) SELECT (SELECT COUNT(*) FROM Orders) * 0 + MAX(i) AS Top FROM n';
  const designer = await openReport(page, {
    source: { sql },
    parameters: [
      { name: 'Last', type: 'number' },
      { name: 'Spare', type: 'text' },
    ],
    bands: { record: line({ type: 'text', text: 'Reached {Top}', width: 200 }) },
  });
  const preview = designer.region('Preview');
  const answer = async (value: string) => {
    await preview.getByRole('textbox', { name: 'Last' }).fill(value);
    await page.keyboard.press('Enter');
  };
  await expect(preview).toContainText('Fill in “Last” above');
  await expect(preview).not.toContainText('Spare');
  await expect(designer.region('Problems')).not.toContainText('1 problem');

  await answer('0');
  await designer.region('Long work').getByRole('button', { name: 'Cancel' }).click();
  await expect(designer.button('Run again')).toBeVisible();
  await answer('7');
  await expect(preview).toContainText('Reached 7');

  await page
    .workers()
    .findLast((worker) => worker.url().includes('/worker-'))
    ?.evaluate(() => void setTimeout(() => self.close()));
  await designer.button('Run again').click();
  await expect(preview).toContainText('Reached 7');
});
