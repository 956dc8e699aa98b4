import { test as base, expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { serveSite } from '../browser.js';

/**
 * Runs in the page, and delays the rows of tables until ten seconds after loading. Solving ahead along the sliders costs
 * more CPU time than the whole of a typical test, and most tests end before then without looking at those rows.
 */
function delayTableRows() {
  const { postMessage } = Worker.prototype;
  const [delayedJobs, timers] = [new Set(), new WeakMap()];
  Worker.prototype.postMessage = function (request, ...rest) {
    if (request.name === 'tableRow') delayedJobs.add(request.start);
    if ('run' in request) clearTimeout(timers.get(this));
    const waitMs = 10_000 - performance.now();
    if (waitMs <= 0 || !delayedJobs.has(request.run)) return postMessage.call(this, request, ...rest);
    postMessage.call(this, { run: null });
    timers.set(this, setTimeout(postMessage.bind(this, request), waitMs));
  };
}

/** Every test runs from a sub-path, and fails on an exception or a request to another origin. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern
    async ({}, provide) => {
      const site = await serveSite();
      await provide(site.url);
      site.close();
    },
    { scope: 'worker' },
  ],
  page: async ({ page, site }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'request',
      (request) =>
        /^http/.test(request.url()) &&
        !request.url().startsWith('http://127.0.0.1:') &&
        faults.push(request.url()),
    );
    await page.addInitScript(delayTableRows);
    await page.goto(site);
    await provide(page);
    expect(faults).toEqual([]);
  },
});

export const figure = (page, id) => page.locator(`[data-figure="${id}"]`);
export const readout = (page, name) => page.getByRole('group', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name, exact: true });
export const openView = (page, name) => page.getByRole('navigation').getByRole('link', { name }).click();

export async function enter(page, name, text) {
  const field = page.getByRole('textbox', { name, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

export async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFile(await download.path());
}

/** Opens a fold by its label. */
export const unfold = (page, label) => page.locator('summary', { hasText: label }).click();

export async function savedFigure(page, id, format) {
  const card = typeof id === 'string' ? figure(page, id) : id;
  await card.getByRole('button', { name: 'Download' }).click();
  return saved(page, card.getByRole('button', { name: `Save as ${format}` }));
}

/** The number of pages that the view prints on. */
export const pagesIn = async (page, format) =>
  (await page.pdf({ format })).toString('latin1').match(/\/Type\s*\/Page\b/g).length;

export const matchCard = (page, name) => page.getByRole('article', { name, exact: true });
export const matchRadio = (page, name) => page.getByRole('radio', { name, exact: true });

/** Opens the header's Export menu, unless it is open. */
export async function exportMenu(page) {
  const menu = page.getByRole('region', { name: 'Export', exact: true });
  if (!(await menu.isVisible())) await page.getByRole('button', { name: 'Export', exact: true }).click();
  return menu;
}

export const exported = async (page, name) =>
  saved(page, (await exportMenu(page)).getByRole('button', { name }));
