import { expect } from '@playwright/test';
import { enter, openView, slider, test } from './fixtures.ts';
import { VIEWS, settled } from './views.ts';

const picture = (page) => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());

test('the first lesson follows the helix from broadside to break-up, and gives the design back', async ({
  page,
}) => {
  await page.getByLabel('Preset').selectOption('FPV video, 5800 MHz');
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Lesson 1/ }).click();
  const explanation = page.getByRole('region', { name: 'Explanation' });
  for (const [mhz, words] of [
    ['70', /0\.07 λ.*out to the side.*normal mode/],
    ['1000', /There is a beam along the axis/],
    ['1900', /has broken up/],
  ]) {
    await slider(page, 'Frequency').fill(mhz);
    await expect(explanation).toContainText(words);
  }
  await expect(page).toHaveURL(/f=1900000000/);
  await page.reload();
  await expect(slider(page, 'Frequency')).toHaveValue('1900');
  await openView(page, 'Explore');
  await expect(page.getByLabel('Preset')).toHaveValue('FPV video, 5800 MHz');
});

test('the second lesson explains from the live numbers', async ({ page }) => {
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Lesson 2/ }).click();
  await enter(page, 'Turns, exact value', '36');
  // 15.77 dBic for 18 turns, and 17.88 for 36.
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText(
    'from 18 to 36 turns adds 2.1 dB',
  );
  await page.getByRole('button', { name: 'Leave the lesson' }).click();
  await expect(slider(page, 'Turns')).toHaveValue('10');
});

for (const reducedMotion of ['no-preference', 'reduce']) {
  test(`the current ${reducedMotion === 'reduce' ? 'waits to be stepped with reduced motion' : 'travels'}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await openView(page, 'Learn');
    await page.getByRole('button', { name: /Lesson 4/ }).click();
    await settled(page);
    const first = await picture(page);
    if (reducedMotion === 'reduce') {
      await page.waitForTimeout(300);
      expect(await picture(page)).toBe(first);
      await page.getByRole('button', { name: 'Step' }).click();
    }
    await expect.poll(() => picture(page)).not.toBe(first);
  });
}

test('every term in every view typesets its equation, with KaTeX fetched only on demand', async ({
  page,
}) => {
  await settled(page);
  expect(
    await page.evaluate(() =>
      performance.getEntriesByType('resource').filter(({ name }) => /Explanation|KaTeX/.test(name)),
    ),
  ).toEqual([]);
  await page.getByRole('button', { name: 'C/λ' }).hover();
  await expect(page.getByRole('tooltip')).toContainText(/107\.4.*315\.6.*1\.070/);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toHaveCount(0);

  for (const view of VIEWS.slice(0, 5)) {
    await openView(page, view);
    await settled(page);
    for (const term of await page
      .locator(view === 'Explore' ? '.term > button' : 'main .term > button')
      .all()) {
      await term.focus();
      await expect(page.getByRole('tooltip').locator('.katex').first()).toBeVisible();
      expect(
        await page.getByRole('tooltip').evaluate((tip) => tip.scrollWidth - tip.clientWidth),
        await term.textContent(),
      ).toBe(0);
    }
  }
});
