import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { figure, openView, readout, test, unfold } from './fixtures.ts';

const violationsIn = async (page) =>
  (
    await new AxeBuilder({ page })
      .include('main')
      .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
      .analyze()
  ).violations.flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`));

test('the keyboard opens a figure’s downloads, saves one, and leaves them', async ({ page }) => {
  const opener = figure(page, 'gain').getByRole('button', { name: 'Download' });
  const formats = page.getByRole('button', { name: /^Save as/ });
  await opener.press('Enter');
  await expect(formats).toHaveCount(3);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await expect(formats).toHaveCount(0);
  await expect(opener).toBeFocused();

  await opener.press('Enter');
  const [download] = await Promise.all([page.waitForEvent('download'), formats.last().press('Enter')]);
  expect(download.suggestedFilename()).toBe('helix-gain-950MHz-107.44mm-12.8deg-10turns-RHCP-cup.csv');
  await expect(opener).toBeFocused();

  await opener.press('Enter');
  await page.keyboard.press('Shift+Tab');
  await expect(formats).toHaveCount(0);
});

test('Radiation’s fold opens into sight', async ({ page }) => {
  await openView(page, 'Radiation');
  await unfold(page, 'Current, losses');
  await expect(figure(page, 'current')).toBeInViewport({ ratio: 0.9 });
  await expect(readout(page, '10 dB beamwidth')).toContainText(/\d°/);
});

test('axe finds no violation in Match with everything open', async ({ page }) => {
  await openView(page, 'Match');
  for (const label of ['Feed line', 'Match frequency', 'which way to trim', 'Larger changes', 'return loss'])
    await unfold(page, label);
  await expect(page.locator('main figure')).toHaveCount(6);
  await figure(page, 'vswr').getByRole('button', { name: 'Download' }).click();
  // Axe takes whatever has scrolled under the masthead for a small target.
  await page.evaluate(() => scrollTo(0, 0));
  expect(await violationsIn(page)).toEqual([]);
});

test('Match speaks of a mismatch only while there is one, and its fix ends it', async ({ page }) => {
  await openView(page, 'Match');
  const review = page.getByRole('list', { name: 'Design checks' });
  await page.getByRole('radio', { name: 'None' }).check();
  await expect(review).toContainText('The feed is not matched to 50 Ω', { timeout: 60_000 });
  await review.getByRole('button', { name: /^Match with/ }).click();
  await expect(readout(page, 'VSWR')).toContainText(/1\.\d\d/);
  await expect(review).toHaveCount(0);
});

test('what the sheet folds on screen, it prints', async ({ page }) => {
  await openView(page, 'Build');
  const folded = [page.getByText('Change in R'), page.getByText('Gain change')];
  for (const each of folded) {
    await expect(each).toBeAttached({ timeout: 60_000 });
    await expect(each).toBeHidden();
  }
  await page.emulateMedia({ media: 'print' });
  for (const each of folded) await expect(each).toBeVisible();
});
