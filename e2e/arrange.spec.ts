import { expect, type Page, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';
import { pointIn, Sheet } from './sheet.ts';

const text = (text: string, x: number, width: number) => ({ type: 'text', text, x, width });
const BANDS = {
  title: [{ height: 30, elements: [{ ...text('Heading', 0, 200), style: 'Loud' }] }],
  record: [{ height: 24, elements: [text('A', 20, 60), text('B', 100, 80), text('C', 300, 100)] }],
};

async function open(page: Page, bands: object, styles: object = { Loud: { bold: true } }) {
  const library = {
    format: 'bandwright',
    version: 1,
    styles,
    reports: [{ name: 'Small', source: { table: 'Orders' }, limit: 2, bands }],
  };
  const designer = new Designer(page);
  await page.goto('./');
  await designer.open('Open library', {
    name: 'small.json',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(library)),
  });
  await expect(designer.button('Undo')).toBeVisible();
  await designer.open('Open data', SAMPLE_DATABASE);
  await expect(designer.region('Preview').getByRole('img', { name: 'Page 1', exact: true })).toBeVisible();
  const sheet = new Sheet(page);
  const click = async (name: string, button: 'left' | 'right' = 'left') => {
    const { x, y } = await pointIn(sheet.element(`Text ${name}`).first());
    await page.mouse.click(x, y, { button });
  };
  const choose = (name: string) => page.getByRole('menuitem', { name, exact: true }).click();
  const saved = async () => (await designer.savedLibrary()).reports[0].bands;
  return { designer, sheet, click, choose, saved };
}

test('elements are distributed, ordered, nudged, locked and lettered', async ({ page }) => {
  const { designer, sheet, click, choose, saved } = await open(page, BANDS);
  await click('A');
  await page.keyboard.down('Shift');
  await click('B');
  await click('C');
  await page.keyboard.up('Shift');
  await click('B', 'right');
  await choose('Align');
  await choose('Distribute across');
  await expect(page.getByRole('menu')).toHaveCount(0);

  await click('A');
  for (const key of [']', 'ArrowRight', 'ArrowRight', 'Shift+ArrowRight', 'Control+z', 'Control+b', 'ContextMenu'])
    await page.keyboard.press(key);
  await choose('Lock');
  await expect(page.getByRole('application', { name: 'Bands' })).toBeFocused();
  for (const key of ['ArrowRight', 'Alt+d', 'Delete']) await page.keyboard.press(key);
  // In a narrow window the tool bar folds its lettering away.
  await page.setViewportSize({ width: 1100, height: 720 });
  await sheet.region.getByRole('button', { name: 'Lettering' }).click();
  await designer.button('Align text: right').click();
  await page.keyboard.press('Escape');

  expect((await saved()).record[0].elements).toMatchObject([
    { text: 'B', x: 150 },
    { text: 'C', x: 300 },
    { text: 'A', x: 20, locked: true, style: { bold: true, align: 'right' } },
  ]);
});

test('lines are duplicated, dragged by their handle, moved by key and deleted', async ({ page }) => {
  const { sheet, choose, saved } = await open(page, BANDS);
  const blank = await pointIn(sheet.line('Title'), 0.9);
  await page.mouse.click(blank.x, blank.y, { button: 'right' });
  await choose('Duplicate');
  const handle = sheet.region.getByTitle('Drag to move this line').nth(1);
  await sheet.carry(await pointIn(handle), await pointIn(sheet.line('Summary')));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(sheet.line('Title', 2)).toBeVisible();
  await sheet.drag(await pointIn(handle), await pointIn(sheet.line('Record'), 0.5, 0.8));
  await expect(sheet.element('Text Heading', sheet.line('Record', 2))).toBeVisible();
  for (const key of ['Alt+ArrowUp', 'Control+Enter', 'Control+Enter', 'Delete']) await page.keyboard.press(key);
  expect((await saved()).record.map(({ height }: { height: number }) => height)).toEqual([30, 14, 24]);
});

test('the clipboard carries elements to another tab, and brings in text and pictures', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const from = await open(page, BANDS);
  await from.click('Heading');
  await page.keyboard.press('Control+x');
  await expect(from.sheet.element('Text Heading')).toHaveCount(0);

  const tab = await context.newPage();
  const { designer, sheet, click, choose } = await open(tab, { record: BANDS.record }, {});
  await click('A');
  await tab.keyboard.press('Control+v');
  await expect(sheet.element('Text Heading', sheet.line('Record'))).toBeVisible();
  await tab.evaluate(() => navigator.clipboard.writeText('Sum {net}'));
  const summary = await pointIn(sheet.line('Summary'));
  await tab.mouse.click(summary.x, summary.y, { button: 'right' });
  await choose('Paste');
  await expect(sheet.element('Text Sum {{net}}', sheet.line('Summary'))).toBeVisible();
  await tab.evaluate(async () => {
    const canvas = new OffscreenCanvas(80, 40);
    canvas.getContext('2d')?.fillRect(0, 0, 80, 40);
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': await canvas.convertToBlob() })]);
  });
  await tab.keyboard.press('Control+v');
  await expect(sheet.element(/^Image/)).toBeVisible();

  const { styles, reports } = await designer.savedLibrary();
  expect(styles).toEqual({ Loud: { bold: true } });
  expect(reports[0].bands.summary[0].elements[1]).toMatchObject({ type: 'image', width: 60, height: 30 });
});
