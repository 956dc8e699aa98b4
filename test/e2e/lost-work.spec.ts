import { expect } from '@playwright/test';
import { enter, figure, openView, savedFigure, slider, test } from './fixtures.ts';

const link = (turns) => `#v=2&d=0.04&a=12.6&n=${turns}&f=2400000000&reflector=infinite&boom=false`;
const button = (page, name) => page.getByRole('button', { name, exact: true });
const setTurns = (page, turns) => enter(page, 'Turns, exact value', String(turns));

async function pin(page, name) {
  await page.getByLabel('Name for the pinned design').fill(name);
  await button(page, 'Pin').click();
}

async function expectWork(page, turns, pins = []) {
  await expect(slider(page, 'Turns')).toHaveValue(String(turns));
  await expect(page.getByTitle('Load this design')).toHaveText(pins);
  await expect(page).toHaveURL(new RegExp(`&n=${turns}&`));
}

test('after a link is opened, Back returns to the user’s own design and pins', async ({ page, site }) => {
  await setTurns(page, 5);
  await pin(page, 'Five');
  await setTurns(page, 6);
  await pin(page, 'Six');
  await page.goto(site + link(3));
  await expectWork(page, 3);
  await page.goBack();
  await expectWork(page, 6, ['Five', 'Six']);
  await page.goForward();
  await expectWork(page, 3);
  await page.reload();
  await page.goBack();
  await expectWork(page, 6, ['Five', 'Six']);
});

test('each link keeps the work that was done on it, whichever of its entries is reached', async ({
  page,
  site,
}) => {
  await page.goto(site + link(3));
  await page.goto(site + link(4));
  await setTurns(page, 5);
  await pin(page, 'Five');
  await page.goBack();
  await expectWork(page, 3);
  await page.goForward();
  await expectWork(page, 5, ['Five']);

  // The entry for Explore was written before this edit. It is reached in one jump, from another page.
  await openView(page, 'Radiation');
  await setTurns(page, 6);
  await page.goto(`${site}icon-192.png`);
  await page.evaluate(() => history.go(-2));
  await expect(page.getByRole('main', { name: 'Explore' })).toBeVisible();
  await expectWork(page, 6, ['Five']);
});

test('Undo brings back a pin, and leaves an earlier edit alone', async ({ page }) => {
  await pin(page, 'Ten');
  await setTurns(page, 5);
  await button(page, 'Unpin Ten').click();
  await expectWork(page, 5);
  await button(page, 'Undo').click();
  await expectWork(page, 5, ['Ten']);
});

for (const storage of ['on', 'off'])
  test(`a value survives a reload straight after it is entered, with storage ${storage}`, async ({
    page,
  }) => {
    if (storage === 'off') {
      await page.addInitScript(() =>
        Object.defineProperty(window, 'sessionStorage', {
          get() {
            throw new DOMException('Denied', 'SecurityError');
          },
        }),
      );
      await page.reload();
    }
    await page.evaluate(() => addEventListener('keydown', () => setTimeout(() => location.reload())));
    await Promise.all([page.waitForEvent('load'), setTurns(page, 7)]);
    await expectWork(page, 7);
  });

const sweep = (name, s11) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(
    `# MHz S RI R 50\n${[-1, 0, 1].map((i) => `${2400 + 10 * i} ${s11 + i / 10} ${i / 10} 0.01 0 0 0 0 0\n`).join('')}`,
  ),
});

/** The stored records, once the page has written every change. */
const stored = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('helix-antenna-explorer').onsuccess = ({ target: { result: database } }) => {
          database.transaction('measurements').objectStore('measurements').getAll().onsuccess = ({
            target,
          }) => {
            database.close();
            resolve(target.result.sort((one, other) => one.order - other.order));
          };
        };
      }),
  );
const storedNames = async (page) => (await stored(page)).map(({ name }) => name);

test('sweeps keep their order across a reload, and can be swapped', async ({ page, site }) => {
  const card = page.getByRole('region', { name: 'Your sweep' });
  await page.goto(site + link(3));
  for (const file of [sweep('z.s2p', 0.5), sweep('a.s2p', 0.2)]) {
    await page.getByLabel('Measurement file').setInputFiles(file);
    await expect(button(page, `Remove ${file.name}`)).toBeVisible();
  }
  await page.getByLabel('Show S21').first().check();
  await openView(page, 'Match');
  await expect.poll(async () => (await stored(page))[0]?.measurements[1].isDrawn).toBe(true);
  await page.reload();
  await expect(card).toContainText('Since z.s2p, the VSWR has gone from 3.00 to 1.50');

  await button(page, 'Swap before and after').click();
  await expect.poll(() => storedNames(page)).toEqual(['a.s2p', 'z.s2p']);
  await page.reload();
  await expect(card).toContainText('Since a.s2p, the VSWR has gone from 1.50 to 3.00');

  await button(page, 'Remove a.s2p').click();
  await expect.poll(() => storedNames(page)).toEqual(['z.s2p']);
  await button(page, 'Undo').click();
  await expect.poll(() => storedNames(page)).toEqual(['a.s2p', 'z.s2p']);
});

test.describe('while the solver is held up', () => {
  /** Keeps jobs from the workers until `release()` is called in the page. */
  test.beforeEach(async ({ page }) => {
    await page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      const held = [];
      Worker.prototype.postMessage = function (message) {
        held.push([this, message]);
      };
      window.release = () => {
        Worker.prototype.postMessage = post;
        for (const [worker, message] of held) worker.postMessage(message);
      };
    });
    await page.goto('about:blank');
  });

  for (const [view, id, curve] of [
    ['radiation', 'pattern-0', /RHCP/g],
    ['explore', 'gain', /Full-wave/g],
    ['design&for=dish&dish.d=0.6', 'aperture-efficiency', /Spillover/g],
  ])
    test(`the download of ${id} waits for its curve`, async ({ page, site }) => {
      await page.goto(`${site}${link(3)}&view=${view}`);
      const file = savedFigure(page, id, 'CSV');
      await expect(figure(page, id).getByRole('status')).toContainText('will be saved when the solver');
      await page.evaluate(() => window.release());
      expect(String(await file).match(curve).length).toBeGreaterThan(5);
      await expect(figure(page, id).getByRole('status')).toHaveCount(0);
    });

  test('a waiting download can be cancelled, and says so if its view is left', async ({ page, site }) => {
    await page.goto(`${site}${link(3)}&view=radiation`);
    const card = figure(page, 'pattern-0');
    for (const format of ['SVG', 'PNG']) {
      await card.getByRole('button', { name: 'Download' }).click();
      await button(card, `Save as ${format}`).click();
    }
    await button(card.getByRole('status').filter({ hasText: 'PNG' }), 'Cancel').click();
    await expect(page.locator('.notice')).toHaveCount(0);
    await openView(page, 'Build');
    await expect(page.locator('.notice')).toContainText('The SVG file was not saved');
  });
});

test('a figure with no data gives a message, and no empty file', async ({ page, site }) => {
  await page.goto(`${site}${link(3)}&view=radiation&wire=0.03`);
  await figure(page, 'pattern-0').getByRole('button', { name: 'Download' }).click();
  await button(page, 'Save as CSV').click();
  await expect(page.locator('.notice')).toContainText('could not be saved: the figure has no data');
});

test('pictures save whatever characters the names of pins and files hold', async ({ page, site }) => {
  const name = 'a\u0001b\uFFFF &#1; &x; <c>';
  const pinned = encodeURIComponent(`name=${encodeURIComponent(name)}&${link(4).slice(5)}`);
  await page.goto(`${site}${link(3)}&pinA=${pinned}`);
  await page.getByLabel('Measurement file').setInputFiles({
    name: 'gain\u001b.csv',
    mimeType: 'text/plain',
    buffer: Buffer.from('Frequency (MHz),Gain (dBi)\n2300,8\n2400,9\n2500,8\n'),
  });
  await expect(figure(page, 'gain')).toContainText('Measured: gain');
  const svg = String(await savedFigure(page, 'gain', 'SVG'));
  const [errors, words] = await page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    return [picture.querySelectorAll('parsererror').length, picture.documentElement.textContent];
  }, svg);
  expect(errors).toBe(0);
  expect(words).toContain('a\uFFFDb\uFFFD &#1; &x; <c>');
  expect(words).toContain('gain\uFFFD.csv');
  expect(String((await savedFigure(page, 'gain', 'PNG')).subarray(1, 4))).toBe('PNG');
});
