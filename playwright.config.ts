import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/chromium.ts';

/** The command picks a free port, and Playwright hands the named group to the workers as BANDWRIGHT_URL. */
const builtApp = {
  command: 'node dist/node/cli.js design --no-open',
  wait: { stdout: /(?<bandwright_url>http:\/\/127\.0\.0\.1:\d+\/)/ },
};

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  webServer: process.env.BANDWRIGHT_URL ? undefined : builtApp,
  use: {
    actionTimeout: 60_000,
    baseURL: process.env.BANDWRIGHT_URL,
    viewport: { width: 1440, height: 900 },
    launchOptions: await findChromium(),
    // Caching the app would slow every test, and hide requests from its routes.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
});
