import { expect } from '@playwright/test';
import { readout, test } from './fixtures.ts';
import { settled } from './views.ts';

const HELIX = '#v=2&d=0.074&a=13&n=10&f=1296000000&reflector=disc&boom=false&wire=0.002';
const SOLVED = { timeout: 60_000 };

test('a fix for several refused sizes lists them, leaves no problem, and is one Undo step', async ({
  page,
  site,
}) => {
  await page.goto(`${site}${HELIX}&size=0.02&feed=0.0005`);
  const refusal = page.getByRole('alert').filter({ hasText: 'No full-wave result' });
  await refusal.getByRole('button', { name: /^Set feed height to .* and reflector width to/ }).click(SOLVED);
  await expect(page.locator('[data-solver="solved"]')).toBeVisible(SOLVED);
  await settled(page);
  await expect(refusal).toHaveCount(0);
  await expect(page.getByRole('list', { name: 'Design checks' })).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page).toHaveURL(/feed=0\.0005&size=0\.02/);
});

test('a tall feed is named, and its fix gives the gain on the button', async ({ page, site }) => {
  await page.goto(`${site}${HELIX}&size=0.4&feed=0.065&net=none`);
  const review = page.getByRole('list', { name: 'Design checks' });
  await expect(review).toContainText('The feed height is 65 mm (0.28 λ)', SOLVED);
  await review.getByRole('button', { name: 'Set feed height to 12 mm: 12.7 dBic' }).click();
  await expect(readout(page, 'Gain').locator('.reading').first()).toContainText('12.7 dBic');
  await expect(review).not.toContainText('the helix’s band');
});
