import { expect } from '@playwright/test';
import { enter, openView, test, unfold } from './fixtures.ts';

const ON_PIPE =
  '#v=1&unit=mm&d=0.052&a=5&n=8&f=1700000000&reflector=disc&boom=false&wire=0.002&feed=0.012&core=pipe&core.d=0.05';

test('a builder winds tape on a pipe, and takes it to the workshop', async ({ page, site }) => {
  const diameter = page.getByRole('textbox', { name: 'Diameter, exact value' });
  const width = page.getByRole('textbox', { name: 'Tape width' });
  await page.goto(site + ON_PIPE);
  await unfold(page, 'Construction');
  await page.getByLabel('Conductor', { exact: true }).selectOption('tape');
  await expect(diameter).toHaveValue('50');
  await expect(page.getByLabel('Feed wire diameter')).toHaveValue('2');
  await expect(page.getByLabel('Insulation', { exact: true })).toHaveCount(0);

  await enter(page, 'Tape width', '15');
  await page.getByRole('button', { name: /^Set tape width to/ }).click();
  await expect(width).toHaveValue('4.1');
  await page.getByLabel('Stock tape').selectOption('1/4 in');
  await expect(page).toHaveURL(/tape=0\.00635/);
  await page.getByRole('button', { name: /^Undo/ }).first().click();
  await expect(width).toHaveValue('4.1');
  await page.getByLabel('Stock tape').selectOption('6 mm');

  await openView(page, 'Build');
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText('tape, 6 mm wide');
  await expect(sheet.locator('.front.tape').first()).toBeVisible();
  await page.getByText('Spacer strip', { exact: true }).click();
  await page.getByRole('button', { name: 'Show the mandrel wrap' }).click();
  await expect(page.locator('.tape-edges').first()).toBeVisible();
});
