import { expect } from '@playwright/test';
import { pagesIn, saved, test } from './fixtures.ts';

const CONE =
  'v=1&d=0.042&a=13&n=6&f=2400000000&reflector=cup&boom=false&wire=0.002&feed=0.004&size=0.1&depth=0.07&rim=0.22&view=build';

test('a cone’s sheet gives its flat sizes, and its pattern prints and downloads', async ({ page, site }) => {
  await page.goto(`${site}#${CONE}`);
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await sheet.getByRole('button', { name: 'Sensitivity to build errors' }).click();
  await expect(sheet.getByRole('row', { name: /Reflector depth/ })).toContainText('dB', {
    timeout: 90_000,
  });
  // A flare of 60 mm over a depth of 70 mm: 360° × 60 / 92.2.
  await expect(sheet).toContainText('234.28°');
  await expect(sheet).toContainText('pitch of at most 5.4 mm');

  await page.getByRole('radio', { name: 'Reflector' }).check();
  expect((await saved(page, page.getByRole('button', { name: /\.dxf/ }))).toString()).toContain('FOLD');
  const count = await page.locator('.template').count();
  expect([await pagesIn(page, 'A4'), await pagesIn(page, 'Letter')]).toEqual([count, count]);
});
