import { expect } from '@playwright/test';
import { enter, openView, readout, test, unfold } from './fixtures.ts';

test('the wire’s own match is found, loaded, kept in the link and undone', async ({ page }) => {
  test.setTimeout(180_000);
  await openView(page, 'Match');
  await unfold(page, 'Bend, strip and line in detail');
  const card = page.getByRole('region', { name: 'Bend, strip and line in detail' });
  const network = page.getByRole('combobox', { name: 'Network' });
  const shown = async () => Number(/\d+\.\d\d/.exec(await readout(page, 'VSWR').innerText())?.[0]);
  const slow = { timeout: 90_000 };

  await expect(card.getByRole('button', { name: /^Load this/ })).toBeVisible(slow);
  await card.getByRole('combobox', { name: 'Kind' }).selectOption('bend');
  await expect(card.getByRole('img', { name: /unrolled/ })).toBeVisible(slow);
  const cells = card.getByRole('row', { name: /^VSWR/ }).getByRole('cell');
  const [before, after] = (await cells.allInnerTexts()).map(Number);
  expect(before).toBeGreaterThan(2);
  expect(after).toBeLessThan(1.5);

  await card.getByRole('button', { name: 'Load this bend' }).click();
  await expect(network).toHaveValue('none');
  await expect(card.getByRole('button', { name: 'Loaded' })).toBeVisible();
  await expect.poll(shown, slow).toBeCloseTo(after, 1);

  await expect(page).toHaveURL(/flat\.n=/);
  const copy = await page.context().newPage();
  await copy.goto(page.url());
  await expect(readout(copy, 'VSWR')).toContainText((await shown()).toFixed(2), { timeout: 30_000 });
  await expect(
    copy
      .getByRole('region', { name: 'Dimensions of this design’s match' })
      .getByRole('img', { name: /unrolled/ }),
  ).toBeVisible();
  await copy.close();

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(network).toHaveValue('section');
  await network.selectOption('none');
  await expect.poll(shown, slow).toBeCloseTo(before, 1);

  await unfold(page, 'Feed line');
  await enter(page, 'Feed line impedance', '10');
  await expect(card).toContainText('This wire cannot reach 10 Ω', slow);
  await expect(card.getByRole('definition').first()).toContainText('≈');
  await expect(card).toContainText('These values may be inaccurate: the wire is very close');
});

test('thin wire is recommended a strip, which is loaded, retyped, removed and undone', async ({
  page,
  site,
}) => {
  await page.goto('about:blank');
  await page.goto(
    `${site}#v=2&d=0.0431&a=12.7&n=6&f=2400000000&reflector=disc&boom=false&wire=0.001&view=match`,
  );
  const card = page.getByRole('region', { name: 'Recommended match' });
  const network = page.getByRole('combobox', { name: 'Network' });
  const slow = { timeout: 60_000 };
  await expect(card.getByRole('heading')).toHaveText('Recommended: a soldered strip', slow);
  await card.getByRole('button', { name: 'Load' }).click();
  await expect(network).toHaveValue('none');
  await expect(card.getByRole('button', { name: 'Loaded' })).toBeVisible();
  await expect(page).toHaveURL(/strip\.n=/);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(network).toHaveValue('section');
  await expect(page).not.toHaveURL(/strip\.n=|flat\.n=/);

  await card.getByRole('button', { name: 'Load' }).click();
  await unfold(page, 'Change or trim the strip');
  await enter(page, 'Width at the feed', '9.5');
  await expect(page).toHaveURL(/strip\.w=0\.0095/);
  await expect(page.getByRole('row', { name: /^Narrower/ })).toBeVisible(slow);
  await page.getByRole('checkbox', { name: 'Strip under the first turn' }).uncheck();
  await expect(page).not.toHaveURL(/strip\./);
});
