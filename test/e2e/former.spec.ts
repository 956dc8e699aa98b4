import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { serveSite } from '../browser.js';
import { insideTest, readStl, topologyOf, volumeOf } from '../core/stl-reader.js';
import { enter, figure, openView, saved, test, unfold } from './fixtures.ts';

const PRINTED =
  '#v=1&view=build&print=former&d=0.052&a=12.5&n=3&f=1.7e9&boom=false&reflector=disc&wire=0.002&core=printed&core.of=petg';

const card = (page) => page.getByRole('region', { name: 'Former', exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const numberIn = async (page, name) =>
  Number(await page.getByRole('textbox', { name, exact: true }).inputValue());

test('from 1700 MHz, printed in PETG, to its STL', async ({ page }) => {
  const fetched = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  await enter(page, 'New helix for', '1700');
  // The match arrives after the helix, and makes the start of the winding level.
  await expect(page).toHaveURL(/flat\.a=0&strip\.n=/);
  await unfold(page, 'Construction');
  await page.getByLabel('Wound on', { exact: true }).selectOption('Printed former');
  await page.getByLabel('Former material', { exact: true }).selectOption('PETG');
  const diameterMm = await numberIn(page, 'Diameter, exact value');

  const plastic = page.getByRole('region', { name: 'Effect of the plastic' });
  await expect(plastic).toContainText(/PETG former, the band moves down in frequency by [\d.]+ %/, {
    timeout: 60_000,
  });
  // A new helix sits far enough under its peak for the ribs.
  await expect(page.getByText('the helix’s band')).toHaveCount(0);

  await openView(page, 'Build');
  await expect(page.getByRole('radio', { name: 'Former' })).toBeVisible();
  expect(fetched.filter((url) => /manifold|former-worker/.test(url))).toEqual([]);
  await page.getByRole('radio', { name: 'Former' }).check();
  await enter(page, 'Feed height', '8');
  await enter(page, 'Hole clearance', '0.4');
  await enter(page, 'Printer height', '150');
  await expect(page).toHaveURL(/print\.gap=0\.0004&print\.h=0\.15/);
  const triangles = readStl(await saved(page, button(page, 'In one piece (.stl)')));
  await expect(figure(page, 'former').locator('canvas').first()).toBeVisible();

  const [pitchDeg, turns] = [
    await numberIn(page, 'Pitch angle, exact value'),
    await numberIn(page, 'Turns, exact value'),
  ];
  const spacingMm = Math.PI * diameterMm * Math.tan((pitchDeg * Math.PI) / 180);
  const levelTurns = Number(new URLSearchParams(new URL(page.url()).hash).get('flat.n'));
  const heightMm = (turn) => 8 + Math.max(0, turn - levelTurns) * spacingMm;
  expect(topologyOf(triangles)).toEqual({ badEdges: 0, bodies: 1 });
  const isInside = insideTest(triangles);
  for (let turn = 1 / 8; turn < turns; turn += 1 / 4) {
    const angle = 2 * Math.PI * turn;
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map((part) => (part * diameterMm) / 2);
    expect(isInside([x, y, heightMm(turn)]), `the hole at turn ${turn}`).toBe(false);
    if (turn > 1) expect(isInside([x, y, heightMm(turn - 0.5)]), `the rib under it`).toBe(true);
  }

  const grams = Number(/Weight([\d.]+) g of PETG/.exec(await card(page).textContent())[1]);
  expect(grams / ((1.27 * volumeOf(triangles)) / 1000)).toBeCloseTo(1, 1);
  const sectionCount = await button(page, /^Section \d+ \(\.stl\)/).count();
  const model = strFromU8(
    unzipSync(await saved(page, button(page, 'All sections (.3mf)')))['3D/3dmodel.model'],
  );
  expect(model.match(/<object /g)).toHaveLength(sectionCount);
  const heightsMm = readStl(await saved(page, button(page, 'Section 2 (.stl)'))).flatMap((corners) =>
    corners.map(([, , z]) => z),
  );
  expect(heightsMm.reduce((a, b) => Math.min(a, b))).toBe(0);
  expect(heightsMm.reduce((a, b) => Math.max(a, b))).toBeLessThanOrEqual(150);
});

test('one click gives a former, and one that cannot be printed is refused and mended', async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return /webgl/.test(kind) ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.goto('about:blank');
  await page.goto(site + PRINTED.replace(/&core=.*/, ''));
  await button(page, 'Use a printed former').click();
  await expect(card(page)).toContainText(/g of PETG[^]*The solver models the ribs/);
  await expect(page.getByRole('img', { name: /A former of 4 ribs in one piece/ })).toContainText(
    'WebGL is not supported',
  );
  expect((await new AxeBuilder({ page }).include('.build').analyze()).violations).toEqual([]);

  await enter(page, 'Hole clearance', '5');
  await expect(page.getByRole('alert')).toContainText(/cannot be printed: .*wall outside a hole/);
  await expect(button(page, /\.stl/)).toHaveCount(0);
  await button(page, /^Set rib depth outside wire/).click();
  await expect(button(page, /^Set rib depth outside wire/)).toHaveCount(0);
  await enter(page, 'Hole clearance', '1');
  await expect(card(page)).toContainText(/Holes for the wire\s*3 mm/);
});

test.describe('after one visit', () => {
  test.use({ serviceWorkers: 'allow' });

  test('the former is modelled with the server gone', async ({ page, context }) => {
    const site = await serveSite();
    await page.goto(`${site.url}#v=1&view=learn`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.close();
    const later = await context.newPage();
    await later.goto(site.url + PRINTED);
    expect(volumeOf(readStl(await saved(later, button(later, 'Former (.stl)'))))).toBeGreaterThan(1000);
  });
});
