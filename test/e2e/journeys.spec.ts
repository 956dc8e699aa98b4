import { expect } from '@playwright/test';
import { readTouchstone } from '../../src/core/index.ts';
import { enter, exported, figure, openView, pagesIn, readout, slider, test, unfold } from './fixtures.ts';

const numberIn = async (locator) => Number(/\d+\.?\d*/.exec(await locator.textContent())[0]);
const fact = (within, name) => within.locator('dl > div', { hasText: name }).locator('dd');
const choose = (page, name, text) =>
  page
    .getByLabel('Measurement file')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('from “1296 MHz, 14 dBic, under a metre” to a sheet for the workshop', async ({ page }) => {
  await openView(page, 'Design');
  await enter(page, 'Operating frequency', '1296 MHz');
  await enter(page, 'Minimum gain', '14');
  await enter(page, 'Maximum length', '1 m');
  const tradeOffs = page.getByRole('region', { name: 'Candidate designs' });
  await expect(tradeOffs.getByRole('button', { name: 'Try shaped windings' })).toBeVisible({
    timeout: 90_000,
  });
  await page.getByRole('button', { name: /^Load: .*widest band/i }).click();
  await expect(slider(page, 'Frequency')).toHaveValue('1296');

  await openView(page, 'Build');
  await enter(page, 'Wire diameter or AWG', '8 AWG');
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await sheet.getByRole('button', { name: 'Sensitivity to build errors' }).click();
  await expect(sheet.getByRole('row', { name: /Diameter \+/ })).toContainText(/−1\d\.\d MHz/);
  await expect(sheet).toContainText('3.26 mm in diameter (8 AWG)');
  expect(await numberIn(fact(sheet, 'Gain').first())).toBeGreaterThanOrEqual(14);
  expect(await numberIn(fact(sheet, 'Overall length'))).toBeLessThanOrEqual(1000);
  expect(
    (await numberIn(fact(sheet, 'Centre-line'))) - (await numberIn(fact(sheet, 'Mandrel diameter'))),
  ).toBeCloseTo(3.3, 1);
  await expect(sheet).toContainText('Plastic that is left inside the helix lowers its frequency');
  await expect(sheet).toContainText('Soldered strip width');
  await expect(page.getByRole('img', { name: /^Matching strip/ })).toBeVisible();
  expect((await exported(page, 'NEC-2 deck')).toString()).toContain('FR 0 1 0 0 1296 0');
  expect((await exported(page, 'Sweep')).toString().split('\n').length).toBeGreaterThan(100);

  for (const template of ['Mandrel wrap', 'Spacer strip']) {
    await page.emulateMedia({ media: null });
    await page.getByRole('radio', { name: template }).check();
    const count = await page.locator('.template').count();
    expect([await pagesIn(page, 'A4'), await pagesIn(page, 'Letter')]).toEqual([count, count]);
    await page.emulateMedia({ media: 'print' });
    // The ruler's 4 in, at 96 pixels an inch.
    expect(
      await page
        .locator('.ruler')
        .first()
        .evaluate((path) => path.getBoundingClientRect().width),
    ).toBeCloseTo(384, 0);
  }
});

test('an impossible request says which demand fails, and a search can be stopped', async ({ page }) => {
  await openView(page, 'Design');
  await enter(page, 'Maximum length', '10 cm');
  await expect(page.getByRole('alert')).toContainText('No design was found that meets', { timeout: 60_000 });
  const [long, short] = await page.getByRole('article', { name: /^Closest/ }).all();
  await expect(long).toContainText('over your limit of 100 mm');
  await expect(long.getByRole('button', { name: /^(Load|Set)/ })).toHaveText(
    [/^Set maximum length to \d+ mm/],
    { timeout: 60_000 },
  );
  await expect(short).toContainText('dBic, below the required');
  await enter(page, 'Maximum length', '');
  await enter(page, 'Minimum gain', '18');
  await expect(page.getByText('Best so far, not yet confirmed').first()).toBeVisible({ timeout: 60_000 });
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByRole('button', { name: 'Search again' })).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText('not yet confirmed')).toHaveCount(0);
});

test('a network made for one frequency is not remade as the slider moves', async ({ page }) => {
  await openView(page, 'Match');
  await unfold(page, 'Match frequency');
  await enter(page, 'Match at', '950');
  const length = page.getByRole('textbox', { name: 'Line length' });
  await expect(readout(page, 'VSWR')).toContainText(/1\.0\d/);
  const made = await length.inputValue();
  await enter(page, 'Frequency, exact value', '700');
  await expect(readout(page, 'VSWR')).toContainText(/[2-9]\.\d\d/);
  await expect(length).toHaveValue(made);
});

test('the sheet of a design that would not work says so', async ({ page, site }) => {
  await page.goto(`${site}#v=1&view=build&d=0.09543&a=13&n=6&f=1600e6&reflector=disc&size=0.25&boom=false`);
  await expect(page.getByRole('article', { name: 'Build sheet' })).toContainText(
    /Check this design before you cut:.*The main beam is off the axis/,
  );
});

test('a feed for a right-handed 1700 MHz signal on an f/D 0.6 dish', async ({ page }) => {
  await openView(page, 'Design');
  await page.getByRole('radio', { name: 'Dish feed' }).check();
  await enter(page, 'Signal frequency', '1.7 GHz');
  await enter(page, 'f/D', '0,6');
  await page.getByRole('main').getByRole('radio', { name: 'RHCP' }).check();
  const feed = page.getByRole('article', { name: 'Feed' });
  // The other kind shows once the search has ended.
  const other = page.getByRole('article', { name: 'Alternative design' });
  await expect(other).toContainText(/Best (forward|backfire) feed: \d+/, { timeout: 60_000 });
  await expect(feed).toContainText(
    /(Forward feed: [\d.]+ turns?, left|Backfire feed: [\d.]+ turns?, right)-hand winding.*at the rim, 45° off axis/,
  );
  await expect(fact(feed, 'Phase centre')).toContainText(
    /mm from the (ground plane|cup base), (towards|away from) the tip/,
  );
  await page.getByText('Depth, offset or grid').click();
  await enter(page, 'Offset dish height', '1300 mm');
  await expect(page.getByRole('alert')).toContainText('needs its width and its depth');
  await enter(page, 'Dish diameter or width', '1200 mm');
  await enter(page, 'Dish depth', '110 mm');
  await expect(feed).toContainText(/A = \d+ mm, B = \d+ mm, C = \d+ mm/);
  await expect(other).toBeVisible({ timeout: 60_000 });
  const share = (await numberIn(fact(feed, 'Aperture efficiency'))) / 100;
  const wholeDbic = 20 * Math.log10((Math.PI * 1.2) / 0.17635);
  expect(
    Math.abs((await numberIn(fact(feed, 'Dish gain'))) - wholeDbic - 10 * Math.log10(share)),
  ).toBeLessThan(0.1);
  await expect(feed).toContainText('The polarisation of the dish is then RHCP');
  await page.getByLabel('Grid dish').check();
  await expect(page.getByText('A grid dish reflects only one linear')).toBeVisible();
  await feed.getByRole('button', { name: /Load/ }).click();

  await openView(page, 'Build');
  await expect(page.getByRole('heading', { name: /^1700 MHz / })).toBeVisible();
  await openView(page, 'Design');
  await expect(feed.getByRole('button', { name: /^Loaded/ })).toBeVisible();
  const yours = page.getByRole('region', { name: 'Your feed' });
  await expect(yours.getByRole('checkbox')).toBeChecked();
  for (const name of ['Dish gain', 'Dish beamwidth', 'Phase centre'])
    await expect(fact(yours, name)).toHaveText(await fact(feed, name).innerText());
});

test('an .s1p lies over the design, and a broken one changes nothing', async ({ page }) => {
  const file = await exported(page, 'Matched impedance');
  await page.keyboard.press('Escape');
  const nearest = readTouchstone(file, 'a.s1p').points.find(({ frequencyHz }) => frequencyHz > 948e6);
  expect(Math.abs(nearest.impedanceOhm.re - 50)).toBeLessThan(1);

  await choose(page, '<b>mine.s1p', file);
  await expect(readout(page, 'VSWR')).toContainText('1.00');
  const curves = (id) =>
    figure(page, id)
      .locator('.js-plotly-plot')
      .evaluate((div) => div.data.map(({ name, x, y }) => ({ name, x, y })));
  await expect.poll(async () => (await curves('vswr')).some(({ name }) => /Measured/.test(name))).toBe(true);
  const drawn = await curves('vswr');
  const [solved, measured] = [/^After the match$/, /Measured/].map((pattern) =>
    drawn.find(({ name }) => pattern.test(name)),
  );
  // The solved curve also has points between those of the exported sweep.
  const solvedAt = (mhz) => solved.y[solved.x.findIndex((each) => Math.abs(each / mhz - 1) < 1e-6)];
  measured.y.forEach((value, i) => expect(value / solvedAt(measured.x[i])).toBeCloseTo(1, 6));
  await expect(figure(page, 'smith').getByRole('list')).toContainText('Measured: <b>mine.s1p');

  await choose(page, 'cut.s1p', '# MHz S RI R 50\n900 0.1 0.1\n901 0.1');
  await expect(page.getByRole('alert')).toContainText('cut.s1p, line 3');
  await expect(page.getByRole('region', { name: 'Measurements' }).getByRole('listitem')).toHaveCount(1);
});

test('a dropped table with no headings is asked about, then drawn on the pattern', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['-30\t-52\n0\t-43\n30\t-51'], 'cut.txt'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByRole('button', { name: 'Import' })).toBeDisabled();
  await page.getByLabel('Horizontal unit').selectOption('Angle in degrees');
  await page.getByLabel('Data format').selectOption('Relative level in dB (peaks aligned)');
  await page.getByRole('button', { name: 'Import' }).click();
  await expect(figure(page, 'pattern-0').locator('.point')).toHaveCount(3);
});

const measuredIn = (page, id) =>
  figure(page, id)
    .locator('.js-plotly-plot')
    .evaluate((div) => div.data.filter(({ name }) => /Measured/.test(name)));

test('a table with no headings is declared an SWR, and lies over VSWR but not the Smith chart', async ({
  page,
}) => {
  await choose(page, 'swr.txt', '900 1.8\n950 1.2\n1000 1.6');
  await page.getByLabel('Horizontal unit').selectOption('Frequency in MHz');
  await page.getByLabel('Data format').selectOption('VSWR');
  await page.getByRole('button', { name: 'Import' }).click();
  await expect
    .poll(() => measuredIn(page, 'vswr'))
    .toMatchObject([{ y: [1.8, 1.2, 1.6].map((swr) => expect.closeTo(swr)) }]);
  await unfold(page, 'return loss');
  await expect(figure(page, 'return-loss')).toContainText('Measured: swr.txt');
  await expect(figure(page, 'smith')).not.toContainText('Measured');
});

test('of many cuts one is drawn, more are picked, and they are turned onto the axis', async ({ page }) => {
  const rows = [900, 920, 940, 960, 980].flatMap((mhz) =>
    [30, 60, 90, 120, 150].map((deg) => `${mhz},${deg},${mhz / 80 - Math.abs(deg - 90) / 5}`),
  );
  await choose(page, 'cuts.csv', `MHz,Azimuth (deg),dBic\n${rows.join('\n')}`);
  const panel = page.getByRole('region', { name: 'Measurements' });
  await expect(panel).toContainText('5 cuts of 5 points');
  await expect(panel).toContainText('The peak of the pattern is 90° off the axis');
  await panel.getByLabel('Add a cut').selectOption('920 MHz');
  await panel.getByLabel('Rotate the peak onto the axis').check();
  await expect
    .poll(() => measuredIn(page, 'pattern-0'))
    .toMatchObject(
      ['980', '920'].map((mhz) => ({
        name: `Measured, rotated: cuts.csv, ${mhz} MHz`,
        theta: [-60, -30, 0, 30, 60],
      })),
    );
  await panel.getByRole('checkbox', { name: '980 MHz' }).click();
  await expect.poll(() => measuredIn(page, 'pattern-0')).toHaveLength(1);
});

test('a request with a frequency of its own says so, and can follow the page instead', async ({
  page,
  site,
}) => {
  await page.goto(`${site}#v=1&view=design&d=0.078&a=13&n=10&f=1296e6&reflector=infinite&want.gain=9`);
  const form = page.getByRole('region', { name: 'Requirements' });
  await expect(form).toContainText(
    'This search is for 2400 MHz, not for the frequency of the current design',
  );
  await form.getByRole('button', { name: 'Use 1296 MHz' }).click();
  await expect(form.getByRole('textbox', { name: 'Operating frequency' })).toHaveValue('1296');
  await page.getByLabel('Band for a new helix').selectOption('5800000000');
  await expect(form.getByRole('textbox', { name: 'Operating frequency' })).toHaveValue('5800');
});
