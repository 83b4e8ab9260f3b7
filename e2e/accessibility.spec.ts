import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { Designer } from './designer.ts';
import { Sheet } from './sheet.ts';

test.use({ reducedMotion: 'reduce', viewport: { width: 1280, height: 720 } });

async function audit(page: Page, screen: string, within?: string) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The legacy mode runs in the page itself, where the usual one opens a second page for each run.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (within) axe.include(within);
    const { violations } = await axe.analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect.soft(found, `${screen}, ${colorScheme}`).toEqual([]);
  }
}

/** Audits the dialog or menu that is opening, and closes it. What lies behind it is inert, and audited by itself. */
async function auditOverlay(page: Page, name: string) {
  const overlay = page.getByRole('dialog');
  await expect(overlay).toBeVisible();
  await audit(page, name, '[role=dialog]');
  await page.mouse.click(2, 716);
  await expect(overlay).toBeHidden();
}

async function auditOpenedBy(opener: Locator, name: string) {
  await opener.click();
  await auditOverlay(opener.page(), name);
}

const field = (value: string, x = 0) => ({ type: 'field', value, x, width: 120, format: '0.00' });
const line = (...elements: object[]) => [{ height: 18, elements }];
const REPORTS = [
  {
    name: 'Freight',
    source: { table: 'Orders', joins: [{ table: 'Customers', on: [['Orders.CustomerId', 'Customers.CustomerId']] }] },
    groups: [{ name: 'Country', by: 'Customers.Country', header: line({ type: 'text', text: 'Orders', width: 90 }) }],
    bands: { title: line(field('SUM(Freight)')), record: line(field('Freight')) },
  },
  { name: 'Stale', source: { table: 'Orders' }, bands: { record: line(field('Shipping')) } },
];

test('axe finds no violation on any screen or dialog, in either theme', async ({ page }) => {
  test.slow();
  const designer = new Designer(page);
  const sheet = new Sheet(page);
  const auditButtons = async (...names: string[]) => {
    for (const name of names) await auditOpenedBy(designer.button(name), name);
  };
  const auditRegion = (name: string, screen = name) => audit(page, screen, `section[aria-label="${name}"]`);

  await test.step('starting', async () => {
    await page.goto('./');
    await expect(designer.button('Open data')).toBeVisible();
    await audit(page, 'start page');
    await page.getByRole('button', { name: 'Try the sample database' }).click();
    await page.getByRole('radio', { name: 'Wizard' }).click();
    await audit(page, 'table picker');
    await auditOpenedBy(designer.region('Tables').getByRole('button', { name: 'Orders', exact: true }), 'wizard');
  });

  await test.step('the workspace', async () => {
    const buffer = Buffer.from(JSON.stringify({ format: 'bandwright', version: 1, reports: REPORTS }));
    await designer.open('Open library', { name: 'freight.json', mimeType: 'application/json', buffer });
    await designer.previewPage(1);
    await audit(page, 'workspace');
    await designer.region('Preview').getByRole('document').getByRole('button').first().click();
    await expect(designer.region('Records behind the total').getByRole('status')).toBeVisible();
    await audit(page, 'records behind a total, and its inspector');
    await page.keyboard.press('Escape');
  });

  await test.step('menus', async () => {
    await auditButtons('File', 'Edit', 'Arrange', 'View', 'Command palette', 'Preview as');
    const box = await sheet.element('Field SUM(Freight)').boundingBox();
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2, { button: 'right' });
    await auditOverlay(page, 'context menu');
  });

  await test.step("the data panel's forms", async () => {
    await page.getByRole('tab', { name: 'Data' }).click();
    await auditButtons('Databases', 'Add join', 'Edit filter', 'Add group');
    await auditButtons('Dictionary', 'Functions', 'Calendars', 'Memos', 'Assets');
  });

  await test.step('the outline, and the inspector of each thing in it', async () => {
    await page.getByRole('tab', { name: 'Outline' }).click();
    for (const name of ['Country header', 'Line 1', 'Text Orders']) {
      await designer.region('Outline').getByRole('row', { name }).first().click();
      await auditRegion('Inspector', `inspector of ${name}`);
    }
    await auditRegion('Outline');
  });

  await test.step('the JSON view', async () => {
    await page.keyboard.press('Alt+0');
    await expect(designer.region('JSON')).toContainText('"Freight"');
    await auditRegion('JSON');
    await page.getByRole('radio', { name: 'Split' }).click();
  });

  await test.step('a report with problems', async () => {
    await page.getByRole('tab', { name: 'Reports' }).click();
    await page.getByRole('button', { name: /^Stale/ }).click();
    await expect(designer.button('Map to this data…')).toBeVisible();
    await audit(page, 'reports, and a report that cannot run');
    await auditButtons('Map to this data…');
    await page.keyboard.press('F8');
    await auditOverlay(page, 'problems');
  });
});
