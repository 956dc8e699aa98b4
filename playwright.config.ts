import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './test/browser.js';

export default defineConfig({
  testDir: 'test/e2e',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: { viewport: { width: 1440, height: 900 }, launchOptions: chromiumOptions(), serviceWorkers: 'block' },
});
