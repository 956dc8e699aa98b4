import { expect } from '@playwright/test';
import { enter, openView, test } from './fixtures.ts';

test('a maximum width brings a cone, which loads, links and undoes', async ({ page }) => {
  test.setTimeout(300_000);
  await page.goto(
    page.url().split('#')[0] +
      '#v=2&view=design&d=0.04&a=12.8&n=6&f=2425e6&reflector=disc&boom=false&wire=0.0016&feed=0.005&metal=copper&want.f=2400e6&want.to=2450e6&want.length=0.25&want.width=0.02',
  );
  await expect(page.getByRole('alert')).toContainText(/no room for a helix.*Set maximum width to [\d.]+ mm/, {
    timeout: 60_000,
  });
  await enter(page, 'Maximum width', '300 mm');
  const best = page.getByRole('article', { name: /highest gain/i });
  await page.getByRole('button', { name: 'Try shaped windings' }).waitFor({ timeout: 240_000 });
  await expect(best).toContainText(/Reflector\s*Cone, \d+ mm × \d+ mm deep/);
  // The reference has 16.86 dBic in its cone, and 13.88 over a disc.
  const text = await best.textContent();
  expect(Number(/Gain\s*([\d.]+) dBic/.exec(text)[1])).toBeGreaterThan(16.86 - 0.15);
  expect(Number(/Compared with a disc\s*\+([\d.]+) dB/.exec(text)[1])).toBeGreaterThan(2.5);

  await best.getByRole('button', { name: /^Load/ }).click();
  await expect(best.getByRole('button', { name: /^Loaded/ })).toBeVisible();
  await expect(page).not.toHaveURL(/reflector=disc/);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(page).toHaveURL(/reflector=disc/);
  await best.getByRole('button', { name: /^Load:/ }).click();
  await expect(page).not.toHaveURL(/reflector=disc/);

  await page.reload();
  await expect(page.getByRole('textbox', { name: 'Maximum width' })).toHaveValue('300');
  await openView(page, 'Explore');
  const pitch = page.getByRole('textbox', { name: 'Pitch angle, exact value' });
  expect(Number(await pitch.inputValue())).toBeGreaterThan(20);
});
