import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { Designer } from './designer.ts';
import { pdfRows, querySample } from './outputs.ts';
import { Sheet } from './sheet.ts';

const MOST_PRESSES = 80;

/** Presses a key until the focus is on the target, or within it. */
async function reach(target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < MOST_PRESSES; presses++) {
    if (await target.evaluate((element) => element.contains(document.activeElement))) return;
    await target.page().keyboard.press(key);
  }
  throw new Error(`${key} does not lead to ${target}`);
}

async function pick(page: Page, search: string, option: RegExp) {
  await page.keyboard.insertText(search);
  await expect(page.getByRole('option', { name: option }).first()).toHaveAttribute('data-focused');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function runCommand(page: Page, search: string, option: RegExp) {
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('combobox', { name: 'Search commands' })).toBeFocused();
  await pick(page, search, option);
}

test('a grouped report is built and exported by keyboard alone', async ({ page }) => {
  const designer = new Designer(page);
  const sheet = new Sheet(page);
  const { keyboard } = page;
  const spoken = page.getByRole('log', { name: 'Announcements' });
  const bands = page.getByRole('application', { name: 'Bands' });

  await test.step('start a blank report', async () => {
    await page.goto('./');
    await reach(page.getByRole('button', { name: 'Try the sample database' }));
    await keyboard.press('Enter');
    await reach(page.getByRole('radiogroup').filter({ hasText: 'Blank report' }), 'Shift+Tab');
    await reach(page.getByRole('radio', { name: 'Blank report' }), 'ArrowRight');
    await keyboard.press('Space');
    await reach(designer.region('Tables').getByRole('button', { name: 'Orders', exact: true }));
    await keyboard.press('Enter');
    await expect(bands).toBeFocused();
  });

  await test.step('insert columns from the palette', async () => {
    await runCommand(page, 'ins orderdate', /^Insert column OrderDate/);
    await expect(spoken).toContainText(/^Add OrderDate\. Field .*OrderDate in Record, line 1/);
    await runCommand(page, 'freight', /^Insert column Freight/);
    await expect(spoken).toContainText('Add Freight');
    await runCommand(page, 'customers country', /^Insert column Country/);
    await expect(spoken).toContainText('Add Country');
  });

  await test.step('group by country', async () => {
    await reach(designer.region('Data'), 'Shift+F6');
    await reach(designer.button('Add group'));
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await pick(page, 'country', /^Country/);
    await expect(designer.button('Add group')).toBeFocused();
  });

  await test.step('carry a column down to the summary', async () => {
    const freight = designer.region('Data').getByRole('button', { name: 'Freight', exact: true });
    await reach(freight, 'Shift+Tab');
    await keyboard.press('Space');
    await expect(spoken).toContainText('Freight over Record, line 1');
    await keyboard.press('ArrowDown');
    await expect(spoken).toContainText('Sum of Freight over Country footer');
    await keyboard.press('ArrowDown');
    await expect(spoken).toContainText('Sum of Freight over Summary');
    await keyboard.press('Enter');
    await expect(sheet.element(/^Field SUM.*Freight/, sheet.line('Summary'))).toBeVisible();
    await expect(bands).toBeFocused();
  });

  await test.step('select, delete and insert from the outline', async () => {
    const row = (name: string | RegExp) => designer.region('Outline').getByRole('row', { name });
    await keyboard.press('Alt+6');
    await expect(row(/^Field SUM.*Freight/).last()).toBeFocused();
    await reach(row('Country footer'), 'ArrowUp');
    await expect(spoken).toHaveText('Country footer band selected.');
    await runCommand(page, 'freight', /^Insert column Freight/);
    await expect(sheet.element(/^Field SUM.*Freight/, sheet.line('Country footer')).last()).toBeVisible();

    await expect(bands).toBeFocused();
    await keyboard.press('Alt+6');
    await expect(designer.region('Outline').locator(':focus')).toBeVisible();
    await reach(row(/^Field .*OrderDate/), 'ArrowUp');
    await expect(sheet.selected()).toHaveAccessibleName(/OrderDate/);
    await keyboard.press('Delete');
    await expect(row(/^Field .*OrderDate/)).toBeHidden();
    await expect(designer.region('Outline').locator(':focus')).toBeVisible();
    await keyboard.press('ControlOrMeta+z');
    await expect(spoken).toContainText('Undone: Delete');
  });

  await test.step('the focus outlives the panel that had it', async () => {
    await reach(bands, 'F6');
    await keyboard.press('Alt+3');
    await expect(designer.region('Preview').locator(':focus')).toBeVisible();
  });

  await test.step("the PDF's totals are SQL's", async () => {
    const download = page.waitForEvent('download');
    await runCommand(page, 'xpdf', /^Export PDF/);
    const printed = (await pdfRows(await readFile(await (await download).path()))).join('\n');
    const sums = await querySample(
      `SELECT sum(Freight) FROM Orders JOIN Customers USING (CustomerId) GROUP BY Country
       UNION ALL SELECT sum(Freight) FROM Orders`,
    );
    for (const [sum] of sums) {
      expect(printed).toContain(sum.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 }));
    }
  });
});
