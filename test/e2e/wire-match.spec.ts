import { expect } from '@playwright/test';
import { enter, matchCard, matchRadio, openView, readout, test, unfold } from './fixtures.ts';

const slow = { timeout: 90_000 };
const firstNumber = async (locator) => Number(/\d+\.\d\d/.exec(await locator.innerText())?.[0]);

test('a bend is found, chosen, kept in the link and undone', async ({ page }) => {
  await openView(page, 'Match');
  const shown = () => firstNumber(readout(page, 'VSWR'));
  const bend = matchCard(page, 'Bend');
  await expect(bend.getByRole('img', { name: /unrolled/ })).toBeVisible(slow);
  const [before, after] = [
    await firstNumber(matchCard(page, 'None').getByRole('definition').first()),
    await firstNumber(bend.getByRole('definition').first()),
  ];
  expect(before).toBeGreaterThan(2);
  expect(after).toBeLessThan(1.5);

  await bend.getByRole('img').click();
  await expect(matchRadio(page, 'Bend')).toBeChecked();
  await expect.poll(shown, slow).toBeCloseTo(after, 1);
  await expect(readout(page, 'Unmatched VSWR')).toContainText(before.toFixed(2));

  await expect(page).toHaveURL(/flat\.n=/);
  const copy = await page.context().newPage();
  await copy.goto(page.url());
  await expect(readout(copy, 'VSWR')).toContainText((await shown()).toFixed(2), slow);
  await expect(matchRadio(copy, 'Bend')).toBeChecked();
  await copy.close();

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(matchRadio(page, 'Transmission line')).toBeChecked();
  await matchRadio(page, 'None').check();
  await expect.poll(shown, slow).toBeCloseTo(before, 1);

  await unfold(page, 'Feed line');
  await enter(page, 'Feed line impedance', '10');
  await expect(bend).toContainText('the wire is very close', slow);
  await expect(bend.getByRole('definition').first()).toContainText('≈');
});

test('thin wire is recommended a strip, which is chosen, retyped, removed and undone', async ({
  page,
  site,
}) => {
  await page.goto('about:blank');
  await page.goto(
    `${site}#v=2&d=0.0431&a=12.7&n=6&f=2400000000&reflector=disc&boom=false&wire=0.001&view=match`,
  );
  const strip = matchRadio(page, 'Soldered strip');
  await expect(matchCard(page, 'Soldered strip')).toContainText('Recommended', slow);
  await strip.check();
  await expect(page).toHaveURL(/strip\.n=.*net=none/);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(page).not.toHaveURL(/strip\.n=|flat\.n=|net=/);

  await strip.check();
  await enter(page, 'Width at the feed', '9.5');
  await expect(page).toHaveURL(/strip\.w=0\.0095/);
  await expect(matchCard(page, 'Soldered strip').getByRole('img')).toContainText('9.5 mm');
  await unfold(page, 'which way to trim');
  await expect(page.getByRole('row', { name: /^Narrower/ })).toBeVisible(slow);
  await matchRadio(page, 'None').check();
  await expect(page).not.toHaveURL(/strip\./);
});
