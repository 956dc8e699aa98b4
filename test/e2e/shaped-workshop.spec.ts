import { expect } from '@playwright/test';
import { exported, openView, test } from './fixtures.ts';
import { settled } from './views.ts';

/** 50 mm across at 12°, tapering to 30 mm over the last two of four turns, in 2 mm wire with a 0.5 mm coat. */
const SHAPED =
  'v=1&view=build&unit=mm&d=0.05&a=12&n=4&f=1900000000&reflector=infinite&boom=false&wire=0.002&feed=0.005&taper.n=2&taper.d=0.6&metal=brass&coat=pvc&coat.t=0.0005';

test('the sheet, templates and sweep follow a tapered, insulated winding', async ({ page, site }) => {
  await page.goto(`${site}#${SHAPED}`);
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await sheet.getByRole('button', { name: 'Sensitivity to build errors' }).click();
  await expect(sheet.getByRole('row', { name: /Diameter \+1 % throughout/ })).toBeVisible({
    timeout: 90_000,
  });
  await settled(page);
  for (const text of ['brass wire', 'PVC house wire, 0.5 mm', '30 mm to 50 mm', /Efficiency\d\d\.\d %/])
    await expect(sheet).toContainText(text);

  // The spacing is rounded to 33.4 mm. Heights are 5 mm + (33.4 / 50) ∫ D dn, and the mandrel is 3 mm under the centre line.
  const table = page.getByRole('region', { name: 'Quarter turns' });
  await expect(table.getByRole('rowheader')).toHaveCount(17);
  await expect(table.getByRole('row', { name: /^1 38\.4 50\.0 47\.0/ })).toBeVisible();
  await expect(table.getByRole('row', { name: /^4 125\.2 30\.0/ })).toBeVisible();

  const csv = await exported(page, 'Sweep (.csv)');
  await page.keyboard.press('Escape');
  const [headings, first] = String(csv).split(/\r?\n/);
  expect(headings).toMatch(/,Flags,Efficiency,Design$/);
  expect(first).toMatch(/,0\.\d+,"[^"]*MHz, diameter [^"]*tapered[^"]*"$/);

  await page.getByText('Mandrel wrap', { exact: true }).click();
  await expect(page.getByRole('img', { name: /Wrap 1 of \d, for a 47 mm mandrel/ })).toBeVisible();
  await expect(page.getByRole('img', { name: /Wrap 2 of \d, for a cone/ })).toBeVisible();
  await expect(page.getByText('no wrap is exact')).toBeVisible();

  await page.getByText('Spacer strip', { exact: true }).click();
  await expect(page.getByText('r 17.5', { exact: true })).toBeVisible();
});

test('the taper lesson draws the tapered helix against the plain one', async ({ page }) => {
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Why taper the end/ }).click();
  const axialRatiosDb = () =>
    page
      .locator('main .js-plotly-plot')
      .last()
      .evaluate(({ data }) =>
        ['No taper', 'Tapered'].map(
          (name) => data?.find((trace) => trace.name === `${name}, this frequency`)?.y[0],
        ),
      );
  await expect
    .poll(async () => axialRatiosDb().then(([plain, tapered]) => tapered < plain / 2), { timeout: 60_000 })
    .toBe(true);

  await page.getByLabel('Diameter at the tip').getByText('No taper').click();
  await expect(page.getByRole('region', { name: 'Explanation' })).toContainText('has no taper');
  await expect
    .poll(async () => axialRatiosDb().then(([plain, tapered]) => Math.abs(plain - tapered)))
    .toBeLessThan(0.01);
});
