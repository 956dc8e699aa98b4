import { expect } from '@playwright/test';
import { enter, openView, readout, test } from './fixtures.ts';

test('the user’s own line holds still, and a cable reaches the link and the sheet', async ({ page }) => {
  await openView(page, 'Match');
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const vswr = async () => Number(/\d+\.\d\d/.exec(await readout(page, 'VSWR').innerText())?.[0]);
  const slow = { timeout: 30_000 };
  await expect.poll(vswr, slow).toBeLessThan(1.1);
  const designed = await vswr();

  await page.getByRole('radio', { name: 'Hold fixed' }).check();
  const length = await field('Line length').inputValue();
  expect(await vswr()).toBe(designed);
  await enter(page, 'Frequency, exact value', '800');
  await expect.poll(vswr, slow).toBeGreaterThan(designed + 0.1);
  await expect(field('Line length')).toHaveValue(length);
  await enter(page, 'Line height', '0.01');
  await expect(page.getByRole('alert').filter({ hasText: 'times as wide' })).toBeVisible();

  await page.getByRole('combobox', { name: 'Line type' }).selectOption('cable');
  await enter(page, 'Cable impedance', '75');
  await enter(page, 'Velocity factor', '82');
  await expect(page.getByText('Velocity factor must be from 0.1 to 1.')).toBeVisible();
  await enter(page, 'Velocity factor', '0.82');
  await expect(page).toHaveURL(/own\.vf=0\.82/);
  await page.reload();
  await expect(field('Velocity factor')).toHaveValue('0.82');

  await openView(page, 'Build');
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText('75 Ω');
  await expect(sheet).toContainText(/Drill a hole at the feed point .* matching cable/);
});

test('figures at the connector are marked when their line is in doubt', async ({ page, site }) => {
  const link = `${site}#v=2&d=0.0431&a=12.7&n=4&f=2400000000&reflector=disc&boom=false&net=own`;
  for (const [line, reason] of [
    ['own.cable=true&own.l=0.5', /more than two wavelengths/],
    ['own.w=0.1&own.gap=0.0001', /cannot be made/],
  ]) {
    await page.goto('about:blank');
    await page.goto(`${link}&${line}&view=match`);
    for (const name of ['VSWR', 'Gain after mismatch'])
      await expect(readout(page, name).locator('.unreliable')).toHaveAttribute('title', reason);
    await expect(readout(page, 'Feed impedance')).not.toContainText('≈');
    await openView(page, 'Build');
    await expect(page.getByRole('article', { name: 'Build sheet' })).toContainText(
      /VSWR at the connector\s*≈/,
    );
  }
});
