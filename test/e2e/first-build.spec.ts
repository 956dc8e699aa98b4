// Two first builds, each from the first screen to the printed sheet.
import { expect } from '@playwright/test';
import { enter, matchCard, matchRadio, openView, pagesIn, test } from './fixtures.ts';

const SOLVED = { timeout: 120_000 };
const sheetOf = (page) => page.getByRole('article', { name: 'Build sheet' });
const fact = (within, name) =>
  within.locator('dl > div', { has: within.page().getByText(name, { exact: true }) }).locator('dd');
const numberIn = async (locator) => Number(/\d+(\.\d+)?/.exec(await locator.textContent())[0]);
const stepsOf = (page) => sheetOf(page).getByRole('heading', { name: /^Step/ }).allTextContents();

/** Waits until the sheet is complete and has no warnings, presses Print, and returns the number of A4 pages. */
async function print(page) {
  const sheet = sheetOf(page);
  await expect(sheet).toContainText(/Accuracy[^]*Change in R/, SOLVED);
  await expect(sheet.locator('progress')).toHaveCount(0, SOLVED);
  await expect(sheet.locator('[aria-busy="true"]')).toHaveCount(0, SOLVED);
  await expect(sheet).not.toContainText(/before you cut|not finished yet/);
  await expect(sheet.getByRole('region', { name: /^Expected performance/ })).not.toContainText('≈');
  await page.evaluate(() => void (window.print = () => (window.wasPrinted = true)));
  await page.getByRole('button', { name: 'Print the sheet' }).click();
  expect(await page.evaluate(() => window.wasPrinted)).toBe(true);
  return pagesIn(page, 'A4');
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });

  test('a 5.8 GHz helix gets its match unasked, and a sheet with steps', async ({ page }) => {
    await enter(page, 'New helix for', '5800');
    await page.getByRole('radio', { name: 'Short' }).check();
    await page.getByRole('radio', { name: 'LHCP' }).check();
    await expect(page).toHaveURL(/n=5&.*hand=left.*strip\.n=/, SOLVED);
    const readouts = page.getByRole('region', { name: 'Readouts' });
    await expect(fact(readouts, 'Polarisation')).toHaveText('LHCP');
    const lengthMm = await numberIn(fact(readouts, 'Overall length'));

    await openView(page, 'Match');
    await expect(matchRadio(page, 'Soldered strip')).toBeChecked();
    const card = matchCard(page, 'Soldered strip');
    await expect(card).toContainText(/Recommended[^]*0\.5 mm error1\.\d\d/, SOLVED);
    const [vswr, withError] = await Promise.all((await card.getByRole('definition').all()).map(numberIn));
    await expect(page.getByRole('region', { name: 'Sizes of the match' })).toContainText('Held fixed');

    await openView(page, 'Build');
    const sheet = sheetOf(page);
    // Two pages of steps, and the strip's template.
    expect(await print(page)).toBe(3);
    expect(await stepsOf(page)).toEqual([
      'Step 1. Cut and drill the ground plane',
      'Step 2. Wind the helix',
      'Step 3. Mount the helix',
      'Step 4. Fit the match to 50 Ω',
      'Step 5. Measure',
    ]);
    await expect(fact(sheet, 'Polarisation')).toHaveText('LHCP');
    await expect(fact(sheet, 'Connector')).toContainText('SMA');
    expect(await numberIn(fact(sheet, 'VSWR at the connector'))).toBe(vswr);
    expect(await numberIn(fact(sheet, 'Overall length'))).toBeCloseTo(lengthMm, 0);
    await expect(sheet).toContainText(`the VSWR is at most ${withError.toFixed(2)}`);

    for (const fontSize of ['100%', '150%', '200%']) {
      await page.addStyleTag({ content: `html { font-size: ${fontSize} }` });
      expect(await page.evaluate(() => document.documentElement.scrollWidth), fontSize).toBe(390);
      const faults = await sheet.evaluate((element) => {
        const { left, right } = element.getBoundingClientRect();
        return [...element.querySelectorAll('dt, dd, li, h2, h3, text')]
          .filter((each) => {
            const box = each.getBoundingClientRect();
            return box.width > 0 && (box.left < left || box.right > right || box.height < 11);
          })
          .map(({ textContent }) => textContent);
      });
      expect(faults, fontSize).toEqual([]);
    }
  });
});

test('a 1700 MHz dish feed stays a dish feed, as far as the printed sheet', async ({ page }) => {
  test.slow();
  await enter(page, 'New helix for', '1700');
  await openView(page, 'Design');
  await page.getByRole('radio', { name: 'Dish feed' }).check();
  await enter(page, 'f/D', '0.4');
  await enter(page, 'Dish diameter or width', '900');
  const results = page.getByRole('region', { name: 'Feed for the dish' });
  await expect(results.getByRole('article', { name: 'Alternative design' })).toBeVisible(SOLVED);
  await expect(results.getByRole('progressbar')).toHaveCount(0, SOLVED);
  const card = results.getByRole('article', { name: 'Feed', exact: true });
  const gainDbic = await numberIn(fact(card, 'Dish gain'));
  // The gain of a uniformly illuminated 900 mm aperture is (π D / λ)² = 24.1 dBi.
  expect(gainDbic).toBeGreaterThan(21.5);
  expect(gainDbic).toBeLessThan(24.1);
  await card.getByRole('button', { name: /^Load/ }).click();
  await expect(card.getByRole('button', { name: /^Loaded/ })).toBeVisible();
  await expect(results.getByRole('progressbar')).toHaveCount(0);

  await openView(page, 'Explore');
  await expect(page.getByRole('region', { name: 'With the dish' })).toContainText(
    gainDbic.toFixed(1),
    SOLVED,
  );

  await openView(page, 'Build');
  await page.reload();
  const sheet = sheetOf(page);
  expect(await print(page)).toBeLessThanOrEqual(4);
  await expect(sheet.getByRole('heading', { level: 2 })).toContainText('1700 MHz dish feed');
  expect((await stepsOf(page)).at(-1)).toBe('Step 6. Mount the feed at the focus');
  await expect(fact(sheet, 'F: focal length')).toHaveText('360 mm');
  expect(Math.abs((await numberIn(fact(sheet, 'Dish gain'))) - gainDbic)).toBeLessThan(0.11);
  const [lowMhz, highMhz] = /(\d+)–(\d+) MHz/
    .exec(await fact(sheet, 'Dish band').textContent())
    .slice(1)
    .map(Number);
  expect([lowMhz < 1700, highMhz > 1700]).toEqual([true, true]);
  await expect(sheet).toContainText('RHCP');
  await expect(sheet).not.toContainText(/LHCP|3 dB gain band/);
});
