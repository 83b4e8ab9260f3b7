import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '@playwright/test';
import { Designer } from './designer.ts';

const SUB_PATH = '/tools/reports/';

test.use({ serviceWorkers: 'allow' });

test('runs under a sub-path, asks no other host, and works offline after one visit', async ({
  page,
  context,
  baseURL,
}) => {
  const served: string[] = [];
  const host = createServer(async ({ url = '' }, response) => {
    served.push(url);
    if (!url.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    const file = await fetch(`${baseURL}${url.slice(SUB_PATH.length)}`);
    const body = Buffer.from(await file.arrayBuffer());
    response.writeHead(file.status, {
      'content-type': file.headers.get('content-type') ?? '',
      'cache-control': 'no-store',
    });
    response.end(body);
  });
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(host.address() as AddressInfo).port}${SUB_PATH}`;
  const requested: string[] = [];
  context.on('request', (request) => requested.push(request.url()));
  const fetchFallbackFont = () => page.evaluate(async () => (await fetch('fonts/NotoSansThai-Regular.ttf')).status);

  try {
    await page.goto(address);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    expect(served.filter((url) => /Noto|Nanum/.test(url))).toEqual([]);
    expect(await fetchFallbackFont()).toBe(200);
    await expect.poll(() => page.evaluate(async () => (await (await caches.open('fonts')).keys()).length)).toBe(1);
  } finally {
    host.close();
    host.closeAllConnections();
  }

  await context.setOffline(true);
  await page.reload();
  const designer = new Designer(page);
  await page.getByRole('button', { name: 'Try the sample database' }).click();
  await designer.pickTable('Products');
  expect(String(await designer.download('Export PDF'))).toMatch(/^%PDF-.*\/FontFile2.*%%EOF\s*$/s);
  await page.getByRole('radio', { name: 'JSON' }).click();
  await expect(designer.region('JSON')).toContainText('"table": "Products"');
  expect(await fetchFallbackFont()).toBe(200);
  expect(requested).toContain(`${address}samples/trading.sqlite`);
  expect(requested.filter((url) => !url.startsWith(address) && !/^(blob|data):/.test(url))).toEqual([]);
});
