import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { enter, figure, openView, readout, slider, test, unfold } from './fixtures.ts';
import { LESSON_IDS } from '../../src/core/settings/settings.ts';
import { VIEWS, settled } from './views.ts';

async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 100)} ${failureSummary}`),
      ),
      where,
    )
    .toEqual([]);
}

/** Visits every view and every lesson. */
async function tour(page, check) {
  for (const view of VIEWS) {
    await openView(page, view);
    await settled(page);
    await check(view);
  }
  await page.getByRole('button', { name: /Lesson 1/ }).click();
  for (let lesson = 1; lesson <= LESSON_IDS.length; lesson++) {
    await page.getByRole('button', { name: 'Show the explanation' }).click();
    await settled(page);
    await check(`Lesson ${lesson}`);
    if (lesson < LESSON_IDS.length) await page.getByRole('button', { name: /^Next/ }).click();
  }
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no violation in the ${colorScheme} theme`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.getByRole('button', { name: 'Pin', exact: true }).click();
    await unfold(page, 'Construction');
    await enter(page, 'Pitch angle, exact value', '11');
    await enter(page, 'Turn spacing', 'wide');
    await page.getByRole('button', { name: 'C/λ' }).focus();
    await expect(page.locator('.katex').first()).toBeVisible();
    await expectAccessible(page, 'an explanation');
    await tour(page, (where) => expectAccessible(page, where));
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('nothing scrolls sideways, the sliders stay on screen, and axe finds no violation', async ({
    page,
  }) => {
    test.slow();
    await expect(figure(page, 'gain')).toBeInViewport({ ratio: 1 });
    await tour(page, async (where) => {
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), where).toBe(390);
      for (const each of await page.getByRole('slider').all())
        await expect(each).toBeInViewport({ ratio: 1 });
      await page.evaluate(() => scrollTo(0, 0));
      await expectAccessible(page, where);
    });
  });

  for (const [view, id] of [
    ['Explore', 'gain'],
    ['Radiation', 'pattern-0'],
    ['Radiation', 'pattern-3d'],
    ['Match', 'smith'],
    ['Design', 'study'],
  ]) {
    test(`a finger on the ${id} plot scrolls the page`, async ({ page, context }) => {
      await openView(page, view);
      if (id === 'study') await page.getByRole('radio', { name: 'Parameter study' }).check();
      await settled(page);
      const plot = figure(page, id).locator('.plot');
      await plot.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const { x, y, width, height } = await plot.boundingBox();
      const before = await page.evaluate(() => scrollY);
      const session = await context.newCDPSession(page);
      const touch = (type, ...ys) =>
        session.send('Input.dispatchTouchEvent', {
          type,
          touchPoints: ys.map((at) => ({ x: x + width / 2, y: at })),
        });
      await touch('touchStart', y + height / 2);
      for (let step = 1; step <= 10; step++) await touch('touchMove', y + height / 2 - 12 * step);
      await touch('touchEnd');
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
    });
  }

  test('a tap explains a readout', async ({ page }) => {
    await readout(page, 'Peak gain').getByRole('button').tap();
    await expect(page.getByRole('tooltip').locator('.katex').first()).toBeVisible();
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
  });
});

test('back and forward move between views, and keep the work done since', async ({ page }) => {
  await openView(page, 'Match');
  await enter(page, 'Turns, exact value', '7');
  await expect(page).toHaveURL(/n=7/);
  await page.reload();
  await page.goBack();
  await expect(page.getByRole('link', { name: 'Explore' })).toHaveAttribute('aria-current', 'page');
  await page.goForward();
  await expect(readout(page, 'VSWR')).toBeVisible();
  await expect(slider(page, 'Turns')).toHaveValue('7');
});

test('a view that throws shows a message and leaves the rest working', async ({ page }) => {
  await page.route('**/MatchView-*.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'export default () => { throw new Error("boom") }',
    }),
  );
  await openView(page, 'Match');
  await expect(page.getByRole('alert')).toContainText('The Match view could not be shown (boom)');
  await enter(page, 'Turns, exact value', '35');
  await openView(page, 'Explore');
  await expect(readout(page, 'Peak gain')).toContainText('17.8');
});

test('it works with storage and WebGL switched off', async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
      Object.defineProperty(window, name, refuse);
    Object.defineProperty(navigator, 'serviceWorker', refuse);
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return /webgl/.test(kind) ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await page.getByRole('button', { name: 'Switch to the dark theme' }).click();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await openView(page, 'Radiation');
  await expect(figure(page, 'pattern-0').locator('.js-line')).toHaveCount(2);
});

test('on a phone, the drawing of a long helix shows its sizes whole', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await slider(page, 'Turns').press('End');
  await openView(page, 'Build');
  const drawing = page.getByRole('img', { name: /^Side view of the antenna/ });
  const frame = await drawing.boundingBox();
  const labels = await drawing.locator('text').all();
  expect(labels.length).toBeGreaterThan(0);
  for (const label of labels) {
    const { x, width } = await label.boundingBox();
    expect(x).toBeGreaterThanOrEqual(frame.x);
    expect(x + width).toBeLessThanOrEqual(frame.x + frame.width);
  }
});
