import { expect, test } from '@playwright/test';
import { createServer } from 'node:http';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { findProgram } from '../browser.js';
import { enter, figure, openView, readout, slider } from './fixtures.ts';

/** Answers 503 for addresses that match `site.failing`. */
let site;
test.beforeEach(async () => {
  const files = sirv('dist/site', { dev: true });
  const server = createServer((request, response) =>
    site.failing?.test(request.url) ? response.writeHead(503).end() : files(request, response),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  site = { server, url: `http://127.0.0.1:${server.address().port}/` };
});
test.afterEach(() => {
  site.server.closeAllConnections();
  site.server.close();
});

const reload = (page) => page.getByRole('button', { name: 'Reload' });
const plots = (page) => page.locator('.js-plotly-plot');
const sheet = (page) => page.getByRole('article', { name: 'Build sheet' });

const PARTS = {
  'a view': [/BuildView-.*js/, 'build', (page) => expect(sheet(page)).toBeVisible()],
  'a view’s styles': [/BuildView-.*css/, 'build', (page) => expect(sheet(page)).toHaveCSS('display', 'flex')],
  Plotly: [/\/core-/, 'explore', (page) => expect(plots(page)).toHaveCount(4)],
  'a module that Plotly imports': [/cartesian-/, 'explore', (page) => expect(plots(page)).toHaveCount(4)],
  'the Smith chart': [/scattersmith-/, 'match', (page) => expect(plots(page)).toHaveCount(2)],
  'the 3D pattern': [
    /gl3d-/,
    'radiation',
    (page) => expect(figure(page, 'pattern-3d').locator('canvas').first()).toBeVisible(),
  ],
};

for (const [name, [failing, view, expectShown]] of Object.entries(PARTS)) {
  test(`a failed download of ${name} is reported, and “Reload” recovers with the design`, async ({
    page,
  }) => {
    site.failing = failing;
    await page.goto(`${site.url}#v=1&view=${view}&d=0.04&a=12&n=4&f=2.4e9`);
    await expect(page.getByRole('alert').first()).toContainText('could not be shown');
    await enter(page, 'Turns, exact value', '4.5');
    site.failing = null;
    await Promise.all([page.waitForEvent('load'), reload(page).first().click()]);
    await expectShown(page);
    await expect(slider(page, 'Turns')).toHaveValue('4.5');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test('a failed download of an explanation is reported, and the keyboard can reach “Reload”', async ({
  page,
}) => {
  site.failing = /Explanation-/;
  await page.goto(site.url);
  const term = readout(page, 'Peak gain').getByRole('button').first();
  await term.focus();
  await expect(page.getByRole('tooltip')).toContainText('could not be shown');
  site.failing = null;
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(reload(page)).toBeFocused();
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
  await term.focus();
  await expect(page.locator('.katex').first()).toBeVisible();
});

test('while the site is down, the views that have loaded keep working', async ({ page }) => {
  await page.goto(site.url);
  await enter(page, 'Turns, exact value', '7.5');
  await expect(plots(page)).toHaveCount(4);
  site.failing = /^(?!.*worker-)/;
  await openView(page, 'Build');
  await expect(page.getByRole('alert')).toContainText('check your connection');
  await openView(page, 'Explore');
  await expect(plots(page)).toHaveCount(4);
  await expect(slider(page, 'Turns')).toHaveValue('7.5');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('“Reload” recovers in Firefox, which remembers a failed import', async () => {
  const executablePath = process.env.FIREFOX ?? findProgram('firefox-esr', 'firefox');
  test.skip(!executablePath && !process.env.CI, 'Firefox is not installed');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1440, height: 900 },
    extraPrefsFirefox: { 'dom.serviceWorkers.enabled': false },
  });
  try {
    for (const [failing, view, shown] of [
      [/BuildView-/, 'build', '.sheet'],
      [/cartesian-/, 'explore', '.js-plotly-plot'],
    ]) {
      const page = await (await browser.createBrowserContext()).newPage();
      site.failing = failing;
      await page.goto(`${site.url}#v=1&view=${view}&d=0.04&a=12&n=4&f=2.4e9`);
      await page.waitForSelector('main [role=alert] button');
      site.failing = null;
      await page.locator('main [role=alert] button:last-child').click();
      await page.waitForSelector(shown);
      expect(await page.$eval('[type=range][aria-label=Turns]', (input) => input.value)).toBe('4');
      await page.close();
    }
  } finally {
    await browser.close();
  }
});
