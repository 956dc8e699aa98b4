import { expect } from '@playwright/test';
import { enter, openView, test } from './fixtures.ts';

const fact = (parent, label) => parent.locator('.facts > div').filter({ hasText: label }).locator('dd');
const numberIn = async (locator) => Number(/\d+(\.\d+)?/.exec(await locator.textContent())[0]);

test('at 435 MHz, the cards share one scale and are compared with a conventional winding that loads', async ({
  page,
}) => {
  await enter(page, 'New helix for', '435');
  await openView(page, 'Design');
  const cards = page.getByRole('article');

  /** Each picture's width on the screen, for each millimetre of the overall length on its card. */
  async function expectCommonScale() {
    const scales = await cards.evaluateAll((all) =>
      all.map(
        (card) =>
          card.querySelector('.antenna').getBoundingClientRect().width /
          Number(/Overall length([\d.]+)/.exec(card.textContent)[1]),
      ),
    );
    expect(scales.length).toBeGreaterThan(2);
    for (const scale of scales) expect(scale / scales[0]).toBeCloseTo(1, 1);
  }
  await expect(cards.first()).toContainText('not yet confirmed');
  await expectCommonScale();
  const finished = page.getByRole('button', { name: 'Try shaped windings' });
  await finished.waitFor({ timeout: 150_000 });
  for (const width of [390, 1440]) {
    await page.setViewportSize({ width, height: 900 });
    await expectCommonScale();
  }

  const [conventional, highest] = [/conventional winding/i, /highest gain/i].map((name) =>
    page.getByRole('article', { name }),
  );
  await expect(fact(conventional, /^Winding/)).toHaveText(/turns, (1[23]\.\d|14\.0)°/);
  const [wireMm, highestWireMm] = await Promise.all(
    [conventional, highest].map((card) => numberIn(fact(card, 'Wire to cut'))),
  );
  await expect(highest).toContainText(
    `dB more gain, ${Math.round(100 * (highestWireMm / wireMm - 1))} % more wire`,
  );

  const length = await fact(conventional, 'Overall length').textContent();
  await conventional.getByRole('button', { name: /^Load/ }).click();
  await expect(conventional.getByRole('button', { name: /^Loaded/ })).toBeVisible({ timeout: 1000 });
  await expect(finished).toBeVisible({ timeout: 1000 });
  await openView(page, 'Explore');
  await expect(fact(page.getByRole('region', { name: 'Readouts' }), 'Overall length')).toHaveText(length);
  await openView(page, 'Build');
  await expect(page.getByRole('main')).toContainText(`${wireMm} mm`);
});

test('Explore gives the polarisation of the beam, which is reversed for a backfire helix', async ({
  page,
  site,
}) => {
  const helix = `${site}#v=2&d=0.036&a=14&n=5&f=2400000000&reflector=disc&boom=false&wire=0.001&feed=0.004&feed.r=0`;
  const polarisation = fact(page.getByRole('region', { name: 'Readouts' }), 'Polarisation');
  await page.goto(`${helix}&size=0.12`);
  await expect(polarisation).toHaveText('RHCP');
  await page.goto(`${helix}&size=0.033`);
  await expect(polarisation).toHaveText('LHCP');
});
