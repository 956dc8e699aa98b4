import { expect } from '@playwright/test';
import { exported, openView, readout, test, unfold } from './fixtures.ts';

const SHORT = '#v=1&unit=mm&d=0.06&a=12&n=5&f=1700000000&reflector=infinite&wire=0.002&feed=0.005';
const SOLVED = { timeout: 90_000 };

test('a builder winds on plastic and sees what it does', async ({ page, site }) => {
  test.setTimeout(240_000);
  const diameter = page.getByRole('textbox', { name: 'Diameter, exact value' });
  const bar = page.getByRole('region', { name: 'Effect of the plastic' });
  await page.goto(site + SHORT);
  await unfold(page, 'Construction');
  await page.getByLabel('Wound on', { exact: true }).selectOption('rod');
  await expect(page.getByLabel('Metal boom on the axis')).not.toBeChecked();

  await page.getByLabel('Wound on', { exact: true }).selectOption('printed');
  await expect(bar).toContainText(/PETG former, the band moves down in frequency by \d+\.\d %/, SOLVED);
  await bar.locator('summary').click();
  await expect(bar).toContainText('permittivity of 2.55 to 2.95', SOLVED);
  await expect(page.locator('[data-figure="gain"]')).toContainText('In air');

  await page.getByLabel('Wound on', { exact: true }).selectOption('pipe');
  await page.getByLabel('Pipe size').selectOption('50 mm');
  await expect(diameter).toHaveValue('52');
  await expect(bar).toContainText('With the PVC pipe', SOLVED);

  await page.getByLabel('Radome (plastic cover tube)').check();
  await openView(page, 'Build');
  await expect(page.getByRole('article', { name: 'Build sheet' })).toContainText('PVC pipe, 50 mm outside');
  await exported(page, 'NEC-2 deck');
  await expect(page.getByText('the deck describes this helix in air')).toBeVisible();
});

test('the sheet cautions outside the band, and its fix keeps the pipe', async ({ page, site }) => {
  await page.goto(
    `${site}#v=1&d=0.04318&a=13&n=10&f=2450000000&reflector=disc&boom=false&wire=0.00178&feed=0.004&size=0.12&coat=pvc&core=pipe&core.d=0.04&core.t=0.0018`,
  );
  const review = page.getByRole('list', { name: 'Design checks' });
  await expect(review).toContainText('2450 MHz is above the helix’s band', SOLVED);
  await openView(page, 'Build');
  await review.getByRole('button', { name: /° pitch on this pipe/ }).click(SOLVED);
  await openView(page, 'Explore');
  await expect(readout(page, 'Gain').locator('.reading').first()).toContainText(/1[23]\.\d dBic/, SOLVED);
  await expect(page.getByText('the helix’s band')).toHaveCount(0);
  await expect(page).toHaveURL(/core\.d=0\.04&/);
});
