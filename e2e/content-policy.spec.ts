import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { COMMAND } from '../src/cli/command.fixture.ts';
import { Designer, SAMPLE_DATABASE } from './designer.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><circle cx="1" cy=".5" r=".5"/></svg>';
const elements = [
  { type: 'field', value: 'Name', width: 200 },
  { type: 'image', value: '"dot.svg"', x: 210, width: 30 },
];
const reports = [{ name: 'Named', source: { table: 'Products' }, bands: { record: [{ height: 16, elements }] } }];

/** Runs in the page and in workers. */
function tellViolations() {
  self.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
    console.error(`Content Security Policy: ${effectiveDirective} ${blockedURI}`);
  });
}

test.use({ serviceWorkers: 'allow' });

let server: ChildProcessWithoutNullStreams;
test.afterEach(() => server.kill());

test('opens the files named to the command, and works within the content security policy', async ({ page }, info) => {
  const library = info.outputPath('named.json');
  await writeFile(library, JSON.stringify({ format: 'bandwright', version: 1, reports }));
  server = spawn(process.execPath, [COMMAND, library, SAMPLE_DATABASE, '--no-open']);
  const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
  const violations = [];
  page.context().on('console', (message) => {
    if (/Content.Security.Policy/i.test(message.text())) violations.push(message.text());
  });
  page.on('worker', (worker) => worker.evaluate(tellViolations).catch(() => undefined));
  await page.addInitScript(tellViolations);
  // Without a window, Chromium says that it shows no PDF, and the designer would not try to print.
  await page.addInitScript(() => Object.defineProperty(navigator, 'pdfViewerEnabled', { value: true }));

  const designer = new Designer(page);
  await page.goto(address);
  await designer.previewPage(1);
  expect(page.url()).not.toContain('#');

  await designer.button('Assets').click();
  const choosing = page.waitForEvent('filechooser');
  await designer.button('Add pictures or fonts').click();
  await (await choosing).setFiles({ name: 'dot.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(SVG) });
  await expect(page.getByRole('textbox', { name: 'Name of dot.svg' })).toBeVisible();
  await designer.button('Done').click();
  await designer.previewPage(1);
  expect(String(await designer.download('Export PDF'))).toMatch(/\/Subtype\s*\/Image/);

  await page.getByRole('radio', { name: 'JSON' }).click();
  await expect(designer.region('JSON')).toContainText('"table": "Products"');
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await page.keyboard.press('ControlOrMeta+p');
  await expect(page.locator('iframe[src^="blob:"]')).toBeAttached();
  expect(violations).toEqual([]);

  // The policy is in force, and the watch sees what it stops.
  await page.evaluate(() => document.body.append(Object.assign(document.createElement('script'), { text: '0' })));
  await expect.poll(() => violations.join()).toContain('script-src');
});
