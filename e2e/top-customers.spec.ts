import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';
import { pdfRows, querySample } from './outputs.ts';
import { pointIn, Sheet } from './sheet.ts';

test('the top five customers of each country, with their share, for a date range, without an expression', async ({
  page,
}) => {
  const designer = new Designer(page);
  const sheet = new Sheet(page);
  const choose = async (select: string, option: string | RegExp) => {
    await page.getByRole('button', { name: select }).last().click();
    await page.getByRole('option', { name: option }).first().click();
  };
  const dropFreight = async (across: number) => {
    const row = designer.region('Data').getByRole('button', { name: 'Freight', exact: true });
    const count = await sheet.element(/Freight/, sheet.line('Company footer')).count();
    await sheet.drag(await pointIn(row), await pointIn(sheet.line('Company footer'), across));
    await expect(sheet.element(/Freight/, sheet.line('Company footer'))).toHaveCount(count + 1);
  };

  await designer.start('Orders', 'Blank report');
  await designer.add('Add join', 'cust', /^Customers/);
  await designer.add('Add group', 'country', /^Country/);
  await designer.add('Add group', 'company', /^Company/);
  await choose('Order by', /^Sum/);
  await choose('Column', 'Freight');
  await page.getByRole('textbox', { name: 'Top groups' }).fill('5');
  await page.keyboard.press('Enter');
  await dropFreight(0.7);
  await dropFreight(0.9);
  await choose('As share of', /Country/);

  await designer.button('Edit filter').click();
  await designer.button('Add condition').click();
  await page.getByRole('option', { name: /^OrderDate/ }).click();
  await choose('Comparison', 'is between');
  for (const end of ['from', 'to']) {
    await designer.button(`Source of ${end}`).click();
    await page.getByRole('menuitem', { name: 'Ask when run' }).click();
  }
  await page.mouse.click(640, 10);
  await expect(designer.region('Preview')).toContainText('Fill in “From” and “To”');
  const [[from, to]] = await querySample(
    "SELECT date(min(OrderDate), '+2 months'), date(max(OrderDate), '-3 months') FROM Orders",
  );
  await designer.region('Preview').getByLabel('From', { exact: true }).fill(from);
  await designer.region('Preview').getByLabel('To', { exact: true }).fill(to);
  await designer.previewPage(1);

  const ranked = await querySample(`
    WITH sums AS (SELECT Country, Company, count(*) orders, sum(round(Freight * 100)) cents FROM Orders JOIN Customers USING (CustomerId)
      WHERE OrderDate BETWEEN '${from}' AND '${to}' GROUP BY 1, 2)
    SELECT Country, orders, cents, row_number() OVER (PARTITION BY Country ORDER BY cents DESC), Company FROM sums ORDER BY 1, 4`);
  const top = ranked.filter(([, , , place]) => place <= 5);
  expect(top.length).toBeLessThan(ranked.length);
  const expected = top.flatMap(([country, orders, cents, , company]) => {
    const whole = top.filter(([other]) => other === country).reduce((sum, row) => sum + row[2], 0);
    const amount = (cents / 100).toLocaleString('en-US', { minimumFractionDigits: 2 });
    return [company, `${orders} records ${amount} ${((100 * cents) / whole).toFixed(1)}%`];
  });
  expect(
    (await pdfRows(await designer.download('Export PDF'))).filter(
      (row) => row.endsWith('%') || ranked.some((each) => each[4] === row),
    ),
  ).toEqual(expected);
});
