import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './test/browser.js';

export default defineConfig({
  testDir: 'test/e2e',
  // Two tests share the CPU, so these limits allow for half speed on a slow machine.
  timeout: 240_000,
  expect: { timeout: 40_000 },
  workers: 2,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: { viewport: { width: 1440, height: 900 }, launchOptions: chromiumOptions(), serviceWorkers: 'block' },
});
