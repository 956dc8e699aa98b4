import { expect } from '@playwright/test';
import { LESSON_IDS } from '../../src/core/settings/settings.ts';
import { LESSON_SETUPS } from '../../src/store/lessons.ts';
import { enter, figure, openView, slider, test, unfold } from './fixtures.ts';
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
    ['1000', /There is a beam along the axis.*axial mode/],
    ['1900', /This is the conical mode/],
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

test('the lesson on turns explains from the live numbers', async ({ page }) => {
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Lesson 3/ }).click();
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
    await page.getByRole('button', { name: /Lesson 5/ }).click();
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

test('the lesson on the beam follows its sliders, and Undo and Back work in it', async ({ page }) => {
  await enter(page, 'Turns, exact value', '7');
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Why does a beam form/ }).click();
  const explanation = page.getByRole('region', { name: 'Explanation' });
  const velocities = (name) =>
    figure(page, 'phase-velocity')
      .locator('.js-plotly-plot')
      .evaluate(({ data }, name) => data.find((trace) => trace.name === name).y.filter(Boolean), name);
  await slider(page, 'Frequency').fill('1250');
  await expect(explanation).toContainText('close to the Hansen–Woodyard condition');
  // The series for an infinite helix gives 0.957.
  await expect.poll(async () => (await velocities('Full-wave, this frequency'))[0]).toBeCloseTo(0.957, 2);
  await expect.poll(async () => (await velocities('Full-wave')).length).toBeGreaterThan(20);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(explanation).toContainText('close to the ordinary end-fire condition');
  await slider(page, 'Frequency').fill('650');
  await expect(explanation).toContainText('no phase velocity');
  await expect(figure(page, 'array-pattern')).toContainText('no array factor');
  await page.goBack();
  await expect(slider(page, 'Turns')).toHaveValue('7');
});

test('every lesson shows only its own controls, on one screen with its figure', async ({ page }) => {
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Lesson 1/ }).click();
  for (const id of LESSON_IDS) {
    await page.getByRole('button', { name: 'Show the explanation' }).click();
    await expect(page.locator('.explanation > p').first()).toContainText(/\d/);
    await expect(page.getByRole('slider')).toHaveCount(Object.keys(LESSON_SETUPS[id].sliderRanges).length);
    await expect(page.getByRole('complementary')).toHaveCount(0);
    for (const [width, height, parts] of [
      [390, 844, '.lesson-figures > :first-child, .lesson-controls'],
      [1440, 900, '.lesson > *'],
    ]) {
      await page.setViewportSize({ width, height });
      await page.evaluate(() => scrollTo(0, 0));
      for (const part of await page.locator(parts).all())
        await expect(part, id).toBeInViewport({ ratio: 0.99 });
    }
    if (id !== LESSON_IDS.at(-1)) await page.getByRole('button', { name: /^Next/ }).click();
  }
});

test('a link with another helix gets its numbers, and a way back to the lesson’s helix', async ({
  page,
  site,
}) => {
  await page.goto(
    `${site}#v=1&view=learn&lesson=reflector&d=0.09543&a=13&n=6&f=1000000000&reflector=disc&boom=false&size=0.12`,
  );
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await expect(explanation).toContainText('is a backfire antenna');
  await page.getByRole('button', { name: 'Use the lesson’s helix' }).click();
  await expect(explanation).toContainText('The reflector redirects');
  await expect(page.getByRole('radio', { name: 'Small disc' })).toBeChecked();
});

test('a file dropped on a lesson is opened', async ({ page }) => {
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Lesson 1/ }).click();
  const drop = (name, text) =>
    page.evaluate(
      ([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        dispatchEvent(new DragEvent('drop', { dataTransfer }));
      },
      [name, text],
    );
  await drop('unnamed.csv', '900,1.5\n950,1.2\n1000,1.4\n');
  await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
  await drop('sweep.s1p', '# MHz S RI R 50\n900 0.1 0.1\n950 0.1 0\n1000 0.2 0.1\n');
  await expect(page.getByRole('link', { name: 'Match' })).toHaveAttribute('aria-current', 'page');
  await expect(slider(page, 'Frequency')).toHaveValue('950');
});

test('Formulas follows the sliders, and fits a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  // The first results change the height of the readouts, which would move the fold in the middle of the click.
  await expect(page.locator('[data-solver="solved"]')).toBeVisible();
  await unfold(page, 'Formulas');
  const gain = page
    .getByRole('region', { name: /^Kraus/ })
    .getByRole('listitem')
    .first();
  await expect(gain).toContainText(/15 × 1\.06962 × 2\.4301 = 41\.7.*16\.2 dBi.*13\.4 dBic/);
  await slider(page, 'Turns').fill('20');
  await expect(gain).toContainText(/× 4\.860\d = 83\.4.*19\.2 dBi.*16\.1 dBic/);
  await expect(page.locator('.formulas')).toContainText('interpolation near the peak');
  expect(await page.locator('.formulas').evaluate((card) => card.scrollWidth - card.clientWidth)).toBe(0);
});

test('a frequency far outside the band is reported once', async ({ page }) => {
  await enter(page, 'Frequency, exact value', '600');
  const notices = page.getByText(/below (this|the) helix’s band/);
  await expect(notices).toHaveText([/is far below/]);
  await settled(page);
  await expect(notices).toHaveCount(1);
  await page.getByRole('button', { name: 'Keep this helix' }).click();
  await expect(notices).toHaveText([/is below the helix’s band, 819/]);
});
