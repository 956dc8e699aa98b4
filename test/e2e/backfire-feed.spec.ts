import { expect } from '@playwright/test';
import { readStl, topologyOf } from '../core/stl-reader.js';
import { matchCard, matchRadio, openView, readout, saved, test } from './fixtures.ts';

const FEED =
  '#v=2&d=0.036&a=14&n=5&f=2200000000&reflector=disc&size=0.033&boom=false&wire=0.001&feed=0.004&feed.r=0&net=none&core=printed&rib.n=3';

test('a backfire feed on printed ribs is matched with a cable, and its former is saved', async ({
  page,
  site,
}) => {
  test.setTimeout(300_000);
  const slow = { timeout: 180_000 };
  await page.goto('about:blank');
  await page.goto(`${site}${FEED}&view=match`);
  await expect(matchCard(page, 'Transmission line')).toContainText(/Recommended.*93 Ω cable/, slow);
  await matchRadio(page, 'Transmission line').check();
  await expect(page.getByRole('combobox', { name: 'Kind of line' })).toHaveValue('cable');
  await expect(readout(page, 'VSWR')).toContainText(/1\.[01]\d/);
  await expect(page.getByRole('region', { name: 'Sizes of the match' })).toContainText('RG-62');

  await openView(page, 'Build');
  await expect(page.getByRole('article', { name: 'Build sheet' })).toContainText('4 nylon screws');
  await page.getByRole('radio', { name: 'Former' }).check();
  const file = await saved(page, page.getByRole('button', { name: 'Former (.stl)' }));
  expect(topologyOf(readStl(file))).toEqual({ badEdges: 0, bodies: 1 });
});
