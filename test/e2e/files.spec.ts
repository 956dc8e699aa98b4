import { expect } from '@playwright/test';
import { figure, readout, test } from './fixtures.ts';

const HELIX = '#v=1&d=0.04&a=12.6&n=3&f=2.4e9';
const open = (page, name) =>
  page.getByLabel('Measurement file').setInputFiles(`test/fixtures/measurements/${name}`);

test('a table’s impedance is drawn at once, its gain on a tick, and an axial ratio in Radiation', async ({
  page,
  site,
}) => {
  await page.goto(site + HELIX);
  await open(page, 'impedance-and-gains.csv');
  await expect(figure(page, 'vswr')).toContainText('impedance-and-gains.csv');
  await page.getByLabel('Show gain_net as gain').check();
  await expect(figure(page, 'gain')).toContainText('gain_net');
  await expect(figure(page, 'gain')).not.toContainText('gain_max');

  await open(page, 'axial-ratio.csv');
  await expect(figure(page, 'axial-ratio')).toContainText('axial-ratio.csv');
  await expect(async () => {
    await page.reload();
    await expect(figure(page, 'axial-ratio')).toContainText('axial-ratio.csv');
  }).toPass();
  await expect(page.getByLabel('Show gain_net as gain')).toBeChecked();
  await expect(page.getByLabel('Show gain_max as gain')).not.toBeChecked();
});

test('long numbers stay on one line in the question about a table', async ({ page, site }) => {
  await page.goto(site + HELIX);
  const row = (first) => [first, ...Array(5).fill('12.345678901234567')].join();
  await page
    .getByLabel('Measurement file')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from(`${row(1)}\n${row(2)}`) });
  const lines = await page
    .getByRole('dialog')
    .getByRole('cell')
    .nth(1)
    .evaluate((cell) => {
      const range = document.createRange();
      range.selectNodeContents(cell);
      return range.getClientRects().length;
    });
  expect(lines).toBe(1);
  expect(await page.getByRole('dialog').evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test('Match shows every point of a sweep that is wider than the band, and a gain table', async ({
  page,
  site,
}) => {
  await page.goto(
    `${site}#v=2&view=match&d=0.036&a=14&n=5&f=2200000000&reflector=disc&size=0.033&boom=false&wire=0.001&feed=0.004&feed.r=0&net=none&core=printed&rib.n=3`,
  );
  await open(page, 'wide-swr.csv');
  const chart = () =>
    figure(page, 'vswr')
      .locator('.js-plotly-plot')
      .evaluate(({ data, layout }) => {
        const [low, high] = layout.xaxis.range;
        const pointsOf = (name) =>
          data.filter((trace) => trace.name?.includes(name)).flatMap(({ x }) => [...x]);
        return {
          isSolved: pointsOf('At the connector').length > 10,
          inView: pointsOf('wide-swr.csv').filter((mhz) => mhz > low && mhz < high).length,
        };
      });
  await expect.poll(chart).toEqual({ isSolved: true, inView: 8 });

  await page.getByLabel('Measurement file').setInputFiles({
    name: 'gain.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Frequency (MHz),Gain (dBic)\n2100,5\n2200,6\n2300,5.5'),
  });
  await expect(figure(page, 'gain-after-mismatch')).toContainText('gain.csv');
  await expect(figure(page, 'gain-after-mismatch')).toBeInViewport();
});

test('opening a sweep moves Match’s plots to the top without replacing them', async ({ page, site }) => {
  await page.goto(`${site}${HELIX}&view=match`);
  const plot = await figure(page, 'vswr').locator('.js-plotly-plot').elementHandle();
  await open(page, 'wide-swr.csv');
  await expect(figure(page, 'vswr')).toContainText('wide-swr.csv');
  const top = async (locator) => (await locator.boundingBox()).y;
  await expect
    .poll(async () => (await top(figure(page, 'vswr'))) < (await top(readout(page, 'VSWR'))))
    .toBe(true);
  expect(await plot.evaluate((div) => div.isConnected)).toBe(true);
});
