import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { Designer, SAMPLE_DATABASE } from './designer.ts';
import { type Pixels, pixelsOfPdf, pixelsOfPicture, readPdf, strayPixels } from './pixels.ts';

/** Every report of every library in this folder is compared, on the sample database. */
const LIBRARIES = 'e2e/libraries';

// A point is then nearly three pixels, and the comparison forgives one.
test.use({ deviceScaleFactor: 2 });

const readLibrary = (name: string) => JSON.parse(readFileSync(`${LIBRARIES}/${name}`, 'utf8'));

async function showReport(designer: Designer, library, report): Promise<void> {
  const buffer = Buffer.from(JSON.stringify({ ...library, reports: [report] }));
  await designer.page.goto('./');
  await designer.open('Open data', SAMPLE_DATABASE);
  await expect(designer.region('Tables')).toBeVisible();
  await designer.open('Open library', { name: 'library.json', mimeType: 'application/json', buffer });
  await designer.button('Fit pages to width').click();
  await expect(designer.region('Preview')).toContainText('100%');
}

async function previewPixels(designer: Designer, number: number): Promise<Pixels> {
  const canvas = await designer.previewPage(number);
  return pixelsOfPicture(await canvas.evaluate((element: HTMLCanvasElement) => element.toDataURL()));
}

for (const name of readdirSync(LIBRARIES)) {
  const library = readLibrary(name);
  for (const report of library.reports) {
    test(`the preview of "${report.name}" in ${name} is its PDF`, async ({ page }) => {
      const designer = new Designer(page);
      await showReport(designer, library, report);
      const pdf = await readPdf(await designer.download('Export PDF'));
      await expect(designer.region('Preview').getByText(`of ${pdf.numPages}`, { exact: true })).toBeVisible();
      for (const number of new Set([1, Math.ceil(pdf.numPages / 2), pdf.numPages])) {
        const preview = await previewPixels(designer, number);
        const printed = await pixelsOfPdf(pdf, number, preview.width);
        expect(Math.abs(printed.height - preview.height)).toBeLessThanOrEqual(1);
        expect(strayPixels(preview, printed), `stray pixels on page ${number}`).toBe(0);
      }
    });
  }
}

test('the comparison fails when one element is moved by 2 pt', async ({ page }) => {
  const designer = new Designer(page);
  const library = readLibrary('basics.json');
  const [report] = library.reports;
  await showReport(designer, library, report);
  const pdf = await readPdf(await designer.download('Export PDF'));

  // The page number: small print, and only once on the page.
  report.bands.pageFooter[0].elements[0].x += 2;
  await showReport(designer, library, report);
  const moved = await previewPixels(designer, 1);
  expect(strayPixels(moved, await pixelsOfPdf(pdf, 1, moved.width))).toBeGreaterThan(100);
});
