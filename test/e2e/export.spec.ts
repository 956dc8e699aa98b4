import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { enter, exported, exportMenu, openView, saved, test } from './fixtures.ts';

const HELIX =
  '#v=2&d=0.04213&a=13&n=3&f=2400000000&reflector=disc&boom=false&wire=0.002&feed=0.005&size=0.12';
const PRINTED = `${HELIX}&core=printed&core.of=petg&print.gap=0.0007`;

const keysOf = (url) => Object.fromEntries(new URLSearchParams(new URL(url).hash.slice(1)));
const file = (name, text) => ({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
const open = (page, ...files) => page.getByLabel('Measurement file').setInputFiles(files);

test('a saved design opens with its limits and printer settings, as one Undo step', async ({
  page,
  site,
}) => {
  await page.goto(`${site}${PRINTED}&unit=in&want.length=0.3&dish=true&dish.d=0.9`);
  const before = keysOf(page.url());
  const json = await exported(page, 'Design (.json)');

  await page.goto('about:blank');
  await page.goto(`${site}#v=2&d=0.1&a=12&n=7&f=950000000&want.gain=9`);
  const other = keysOf(page.url());
  const chooser = page.waitForEvent('filechooser');
  await (await exportMenu(page)).getByRole('button', { name: 'Open a saved design' }).click();
  await (await chooser).setFiles(file('<b>feed.json', json));
  await expect.poll(() => keysOf(page.url())).toEqual(before);
  await expect(page.locator('.notice')).toContainText('replaced by those of <b>feed.json');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => keysOf(page.url())).toEqual({ ...other, unit: 'in' });
});

test('a damaged design names its fault, and replaces nothing', async ({ page, site }) => {
  await page.goto(site + HELIX);
  const [url, design] = [page.url(), JSON.parse(String(await exported(page, 'Design (.json)')))];
  for (const [change, message] of [
    [{ version: 2 }, 'a.json: version = 2: the design is from a newer release'],
    [{ feed: { height: 0.01 } }, 'a.json: feed.height = 0.01: this field is unknown'],
    [{ pitchDeg: '14' }, 'a.json: pitchDeg = "14": the value must be a number'],
  ]) {
    await open(page, file('a.json', JSON.stringify({ ...design, turns: 9, ...change })));
    await expect(page.locator('.notice')).toContainText(message);
  }
  expect(page.url()).toBe(url);
  await expect(page.getByRole('button', { name: 'Undo' })).toHaveAttribute('title', 'Undo “Open a link”');
});

test('a design that is dropped on a lesson ends the lesson, and is kept', async ({ page, site }) => {
  await page.goto(site + HELIX);
  const json = String(await exported(page, 'Design (.json)'));
  const saved = keysOf(page.url());
  await enter(page, 'Turns, exact value', '9');
  await openView(page, 'Learn');
  await page.getByRole('button', { name: /Why does the textbook/ }).click();
  await expect(page).toHaveURL(/lesson=/);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'a.json'));
    return transfer;
  }, json);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect.poll(() => keysOf(page.url())).toEqual(saved);
});

test('the menu’s workshop files are those of the Build view', async ({ page, site }) => {
  await page.goto(`${site}${PRINTED}&view=build&print=former`);
  const inBuild = (name) => saved(page, page.getByRole('main').getByRole('button', { name }));
  const [stl, threeMf] = [await inBuild('Former (.stl)'), await inBuild('Former (.3mf)')];
  await page.getByText('Reflector', { exact: true }).last().click();
  const [dxf, svg] = [await inBuild('(.dxf)'), await inBuild('(.svg)')];

  expect((await exported(page, 'Printed former (.stl)')).equals(stl)).toBe(true);
  await expect((await exportMenu(page)).getByRole('status')).toContainText(
    'The sizes are rounded for the workshop',
  );
  const modelIn = (zip) => Buffer.from(unzipSync(zip)['3D/3dmodel.model']);
  expect(modelIn(await exported(page, 'Printed former (.3mf)')).equals(modelIn(threeMf))).toBe(true);
  expect(String(await exported(page, 'Reflector (.dxf)'))).toBe(String(dxf));
  expect(String(await exported(page, 'Reflector (.svg)'))).toBe(String(svg));
});

test('the menu says why a file cannot be made, and a closed menu’s warnings become a notice', async ({
  page,
  site,
}) => {
  await page.goto(`${site}${HELIX.replace('wire=0.002', 'wire=0.03')}`);
  const menu = await exportMenu(page);
  await expect(menu.getByRole('button', { disabled: false })).toHaveText([
    'Design (.json)',
    'Open a saved design…',
  ]);
  await expect(menu).toContainText('The design cannot be solved');

  await page.goto(`${site}${HELIX}&core=pipe`);
  await expect(await exportMenu(page)).toContainText('The design has no printed former.');
  const download = page.waitForEvent('download');
  await menu.getByRole('button', { name: 'NEC-2 deck' }).evaluate((button) => {
    button.click();
    button.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  });
  await download;
  await expect(page.locator('.notice')).toContainText('the deck describes this helix in air');
});

for (const width of [320, 390, 1024, 1440])
  test(`the menu fits a window ${width} px wide, and works from the keyboard`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    const button = page.getByRole('button', { name: 'Export', exact: true });
    await button.press('Enter');
    const menu = await exportMenu(page);
    await expect(menu.getByRole('button', { name: 'GRASP cuts' })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect((await menu.boundingBox()).x).toBeGreaterThanOrEqual(0);
    expect((await new AxeBuilder({ page }).include('header').analyze()).violations).toEqual([]);
    await page.keyboard.press('Tab');
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect(download.suggestedFilename()).toBe('helix-950MHz-107.44mm-12.8deg-10turns-RHCP-cup.json');
    await page.keyboard.press('Escape');
    await expect(button).toBeFocused();
  });
