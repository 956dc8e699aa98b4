import { expect, test } from '@playwright/test';
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveSite } from '../browser.js';
import { enter, openView, readout, slider } from './fixtures.ts';

test.use({ serviceWorkers: 'allow' });

const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Turns a copy of the site into a later release: every script has a new name, and the old ones are gone. */
function release(folder) {
  const renamed = (text) => text.replace(/([\w-]+-[\w-]{8})\.js\b/g, '$1-next.js');
  for (const name of readdirSync(folder, { recursive: true }).filter((each) => /\.(js|html)$/.test(each))) {
    const path = join(folder, name);
    const text = renamed(readFileSync(path, 'utf8'));
    writeFileSync(
      path,
      text.replace('<html', '<html data-release="next"').replace(/(url:"index.html",revision:")/, '$1next'),
    );
    renameSync(path, join(folder, renamed(name)));
  }
}

test('after one visit it can be installed, and it solves and shows its manual with the server gone', async ({
  page,
  context,
}) => {
  const site = await serveSite();
  await page.goto(site.url);
  await cached(page);
  const { installabilityErrors } = await (
    await context.newCDPSession(page)
  ).send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  site.close();

  const later = await context.newPage();
  await later.goto(`${site.url}#v=1&view=match&d=0.04&a=12&n=4&f=2.4e9`);
  await expect(readout(later, 'VSWR')).toContainText('1.01');
  await expect(later.locator('.js-plotly-plot')).toHaveCount(2);
  await readout(later, 'VSWR').getByRole('button').focus();
  await expect(later.locator('.katex').first()).toBeVisible();
  await later.goto(`${site.url}manual/getting-started.html`);
  await expect(later.getByRole('heading', { level: 1 })).toHaveText('Getting started');
  expect(
    await later
      .locator('img')
      .first()
      .evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);
});

test('a new release is offered, and updating keeps the design and the measurements', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'helix-release-'));
  cpSync('dist/site', folder, { recursive: true });
  const site = await serveSite(folder);
  try {
    await page.goto(site.url);
    await cached(page);
    await enter(page, 'Turns, exact value', '7.5');
    await expect(page).toHaveURL(/n=7\.5/);
    await page.getByLabel('Measurement file').setInputFiles('test/fixtures/listings/eznec-lastz.txt');
    await expect(page).toHaveURL(/view=match/);
    await page.getByRole('heading', { name: 'Measurements' }).click();
    release(folder);
    await page.reload();
    await expect(page.getByText('A new version of the app is available')).toBeVisible();
    await expect(page.locator('html')).not.toHaveAttribute('data-release');
    await page.getByRole('button', { name: 'Update' }).click();
    await expect(page.locator('html')).toHaveAttribute('data-release', 'next');
    await expect(slider(page, 'Turns')).toHaveValue('7.5');
    await expect(page.getByRole('button', { name: 'Remove eznec-lastz.txt' })).toBeVisible();
    await openView(page, 'Radiation');
    await expect(readout(page, 'Axial ratio')).toContainText(/\d dB/);
  } finally {
    site.close();
    rmSync(folder, { recursive: true });
  }
});
