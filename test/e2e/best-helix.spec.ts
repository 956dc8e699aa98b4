import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { readStl, topologyOf } from '../core/stl-reader.js';
import { enter, openView, readout, saved, test, unfold } from './fixtures.ts';

test('from “1296 MHz, half a metre, 2 mm copper, printed former” to a matched sheet and a 3MF', async ({
  page,
}) => {
  test.setTimeout(240_000);
  await enter(page, 'New helix for', '1296');
  await unfold(page, 'Construction');
  await enter(page, 'Wire diameter', '2 mm');
  await page.getByLabel('Wire material', { exact: true }).selectOption('copper');
  await page.getByLabel('Wound on', { exact: true }).selectOption('Printed former');

  await openView(page, 'Design');
  await expect(page.getByRole('textbox', { name: 'Operating frequency' })).toHaveValue('1296');
  await expect(page.getByRole('note', { name: 'Parts' })).toContainText('2 mm copper wire, PETG former');
  await enter(page, 'Maximum length', '0.5 m');
  const best = page.getByRole('article', { name: /highest gain/i });
  await expect(best).toContainText('Best so far', { timeout: 60_000 });
  await openView(page, 'Explore');
  await openView(page, 'Design');
  await expect(best).not.toContainText('King & Wong');
  await best.getByRole('button', { name: /^Load/ }).click({ timeout: 150_000 });
  const vswr = /VSWR\s*(1\.[0-4]\d)/.exec(await best.textContent())[1];

  await openView(page, 'Match');
  await expect(readout(page, 'VSWR')).toContainText(vswr);
  await openView(page, 'Build');
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText('copper wire, 2 mm in diameter');
  expect(Number(/Overall length\s*([\d.]+) mm/.exec(await sheet.textContent())[1])).toBeLessThanOrEqual(500);
  await expect(sheet).toContainText(new RegExp(`VSWR[^\\d]*${vswr}`));
  await expect(sheet).toContainText(/Line length|Soldered strip length|Bend length/);
  await expect(sheet).not.toContainText(/before you cut|not finished yet/);
  await page.getByRole('radio', { name: 'Former' }).check();
  const files = unzipSync(await saved(page, page.getByRole('button', { name: 'All sections (.3mf)' })));
  expect(
    Buffer.from(files['3D/3dmodel.model'])
      .toString()
      .match(/<object /g),
  ).toHaveLength(3);
  const stl = await saved(page, page.getByRole('button', { name: 'In one piece (.stl)' }));
  expect(topologyOf(readStl(stl))).toEqual({ badEdges: 0, bodies: 1 });
});

test('gain against length gets both curves, a click loads a point, and shaped windings gain more', async ({
  page,
}) => {
  test.setTimeout(300_000);
  const slow = { timeout: 200_000 };
  await page.goto(
    page.url().split('#')[0] +
      '#v=1&view=design&d=0.074&a=12.8&n=4&f=1296e6&reflector=infinite&boom=false&wire=0.002&feed=0.01&want.f=1296e6&want.gain=9&want.length=0.12',
  );
  const figure = page.locator('[data-figure="gain-length"]');
  const best = page.getByRole('article', { name: /highest gain/i });
  const gainDbic = async () => Number(/Gain\s*([\d.]+) dBic/.exec(await best.textContent())[1]);
  await expect(figure.getByRole('img', { name: /uniform[^]*shaped/ })).toBeVisible(slow);
  await expect(figure.getByRole('progressbar')).toBeHidden(slow);
  const uniformDbic = await gainDbic();

  const shaped = await figure
    .locator('.js-plotly-plot')
    .evaluate(({ data }) => data.findIndex(({ name, mode }) => name === 'Shaped' && mode === 'markers'));
  await figure.scrollIntoViewIfNeeded();
  const box = await figure.locator(`.tracen${shaped} .point`).last().boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await expect(figure.locator('.hovertext')).toBeVisible();
  await page.mouse.down();
  await page.mouse.up();
  await expect(page).toHaveURL(/knots=/);

  await page.getByRole('button', { name: 'Try shaped windings' }).click();
  await expect(best).toContainText(/shaped[^]*VSWR/, slow);
  expect(await gainDbic()).toBeGreaterThan(uniformDbic + 0.3);
});

test('parts that the solver refuses get the cause and no designs, and one button gives a result', async ({
  page,
}) => {
  await page.goto(
    `${page.url().split('#')[0]}#v=1&view=design&d=0.074&a=12.8&n=8&f=1296e6&reflector=disc&boom=false&size=0.05&want.f=1296e6`,
  );
  const results = page.getByRole('region', { name: 'Candidate designs' });
  await expect(results.getByRole('alert')).toContainText('the reflector is smaller than the helix');
  await expect(results.getByRole('article')).toHaveCount(0);
  await results.getByRole('button', { name: /^Set reflector width/ }).click({ timeout: 60_000 });
  await expect(results).toContainText('Match to 50 Ω', { timeout: 60_000 });
});
