import { expect } from '@playwright/test';
import { LESSON_IDS } from '../../src/core/settings/settings.ts';
import { enter, openView, test } from './fixtures.ts';
import { settled } from './views.ts';

test('every lesson has a picture from the model, and the index fills the screen', async ({ page }) => {
  await openView(page, 'Learn');
  const cards = page.getByRole('main').getByRole('listitem');
  await expect(cards).toHaveCount(LESSON_IDS.length);
  await settled(page);
  await expect(page.locator('main .js-plotly-plot')).toHaveCount(0);
  for (const card of await cards.all()) {
    await expect(card).toBeInViewport({ ratio: 1 });
    expect(await card.getByRole('img').innerHTML()).not.toMatch(/NaN|Infinity/);
    await expect(card.locator('.solved, .fitted, .bar').first()).toBeVisible();
  }
  const { x, y, width, height } = await cards.last().boundingBox();
  expect(Math.min(x + width - 1440, y + height - 900)).toBeGreaterThan(-20);

  // The first lesson's patterns are wider than high, then higher than wide.
  const [sideways, beam] = await cards
    .first()
    .locator('.solved')
    .evaluateAll((paths) => paths.map((path) => path.getBBox().height / path.getBBox().width));
  expect(sideways).toBeLessThan(0.5);
  expect(beam).toBeGreaterThan(1);
  await expect(cards.first()).toContainText(/Normal mode.*Axial mode.*Conical mode/);
  // Eq. 1 for 10 turns.
  await expect(cards.nth(2)).toContainText('13.7 dBic');

  const picture = await cards.nth(2).getByRole('img').boundingBox();
  await page.mouse.click(picture.x + picture.width / 2, picture.y + picture.height / 2);
  await expect(page.getByRole('heading', { name: /^3\. / })).toBeFocused();
});

test('the textbook lesson quotes no formula for a helix far from its band', async ({ page }) => {
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Why does the textbook/ }).click();
  const explanation = page.getByRole('region', { name: 'Explanation' });
  await page.getByRole('button', { name: 'Show the explanation' }).click();
  await expect(explanation).toContainText(/takes the half-power beamwidth as \d\d°/);
  // Kraus's beam would be 52°/(0.113 √0.256), or 910°.
  await enter(page, 'Frequency, exact value', '100');
  await expect(explanation).toContainText('the formulas do not apply here');
  await expect(explanation).not.toContainText(/\d{3}°/);
});
