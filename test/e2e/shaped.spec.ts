import { expect } from '@playwright/test';
import { enter, readout, test, unfold } from './fixtures.ts';

const PLAIN = '#v=1&d=0.08&a=12&n=6&f=1200000000&reflector=infinite&boom=false&wire=0.002&feed=0.005';

test('a builder shapes and insulates the winding, and the link keeps it', async ({ page, site }) => {
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const openConstruction = () => unfold(page, 'Construction');
  await page.goto(site + PLAIN);
  await expect(page.getByLabel('Wire material')).toHaveCount(0);
  await openConstruction();
  await page.getByLabel('Wire material').selectOption('steel');
  await page.getByLabel('Insulation', { exact: true }).selectOption('pvc');
  await unfold(page, 'Shape of the winding');
  await page.getByLabel('Flat section at the feed').check();
  await enter(page, 'Height at its end', '7');
  // A rise of 2 mm in a quarter of π × 80 mm.
  await expect(field('Flat section pitch')).toHaveValue('1.823');
  await page.getByLabel('Tapered end').check();
  await enter(page, 'Tip diameter', '48');

  const gains = readout(page, 'Gain').locator('.reading');
  await expect(gains.first()).toContainText(/Full-wave · \d\d\.\d % efficient/);
  await expect(gains.last()).toContainText('for a uniform bare helix');
  await expect(page.locator('.status-text')).toContainText('assumes a uniform helix of bare wire');

  await page.getByLabel('table of knots').check();
  await expect(field('Knot 2 turn')).toHaveValue('4');
  await expect(field('Knot 3 diameter')).toHaveValue('48');
  await enter(page, 'Knot 2 turn', '7');
  await expect(page.getByRole('group', { name: 'Knot 2' }).getByRole('alert')).toContainText('knot 2 is 6');
  await enter(page, 'Knot 2 turn', '3');
  await page.getByRole('button', { name: 'Add a knot' }).click();
  await expect(page).toHaveURL(/knots=0_1_1\*0.25_1_1\*0.5_1_1\*1_0.6_1/);

  await page.reload();
  await openConstruction();
  await expect(field('Knot 4 diameter')).toHaveValue('48');
  await expect(field('Height at its end')).toHaveValue('7');
});
