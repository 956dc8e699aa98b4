import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import config from '../../vite.config.ts';
import { slider, test } from './fixtures.ts';

const message = (page) => page.locator('#startup-message');

test('a browser that cannot run the app is told which browsers can, as the README says', async ({
  context,
  site,
}) => {
  const page = await context.newPage();
  await page.route('**/assets/index-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'syntax of the future' }),
  );
  await page.goto(site);
  const version = (name) => config.build.target.find((each) => each.startsWith(name)).slice(name.length);
  const browsers = `Chrome or Edge ${version('chrome')}, Firefox ${version('firefox')}, Safari ${version('safari')}`;
  await expect(message(page)).toBeVisible();
  await expect(message(page)).toContainText(browsers);
  expect(readFileSync('README.md', 'utf8')).toContain(browsers);
});

test('the app replaces the startup message', async ({ page }) => {
  await expect(slider(page, 'Turns')).toBeVisible();
  await expect(message(page)).toHaveCount(0);
});
