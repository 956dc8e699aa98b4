import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { figure, openView, test } from './fixtures.ts';

const RECORDS = JSON.parse(readFileSync('test/fixtures/kept-v1.json', 'utf8'));

const sweep = (name, points = 2) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(
    `# MHz S RI R 50\n${Array.from({ length: points }, (_, i) => `${2300 + i / 100} ${Math.sin(i) / 2} 0.1\n`).join('')}`,
  ),
});
const panel = (page) => page.getByRole('region', { name: 'Measurements' });
const remover = (page, name) => page.getByRole('button', { name: `Remove ${name}` }).first();
const notice = (page) => page.locator('.notice');

/** Opens a page of the same origin, where the test can use the database while the app is not running. */
const leaveApp = (page, site) => page.goto(`${site}icon-192.png`);

async function open(page, file) {
  await page.getByLabel('Measurement file').setInputFiles(file);
  await expect(remover(page, file.name)).toBeVisible();
}

/** Writes the given entries, and returns every record by its key. A new database is created as version 1 was released. */
const storage = (page, entries = [], version = undefined) =>
  page.evaluate(
    async ([entries, version]) => {
      const done = (request) =>
        new Promise((resolve, reject) =>
          Object.assign(request, {
            onsuccess: () => resolve(request.result),
            onerror: () => reject(request.error),
          }),
        );
      const opening = indexedDB.open('helix-antenna-explorer', version);
      opening.onupgradeneeded = ({ oldVersion }) =>
        oldVersion === 0 && opening.result.createObjectStore('measurements');
      const database = await done(opening);
      const store = database.transaction('measurements', 'readwrite').objectStore('measurements');
      for (const [key, value] of entries) store.put(value, key);
      const [keys, values] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      await new Promise((resolve) => (store.transaction.oncomplete = resolve));
      database.close();
      return Object.fromEntries(keys.map((key, i) => [key, values[i]]));
    },
    [entries, version],
  );

/** Leaves the app and deletes its database, so that the test can create the one that another release would have left. */
async function resetDatabase(page, site) {
  await leaveApp(page, site);
  await page.evaluate(
    () =>
      new Promise(
        (resolve) => (indexedDB.deleteDatabase('helix-antenna-explorer').onsuccess = () => resolve()),
      ),
  );
}

const expectKept = (page, names) => expect.poll(async () => Object.keys(await storage(page))).toEqual(names);

test('a listing is drawn again after a reload, until it is removed', async ({ page, site }) => {
  await page.goto(`${site}#v=1&d=0.04&a=12.6&n=3&f=2.3e9`);
  await open(page, {
    name: 'helix.out',
    mimeType: 'text/plain',
    buffer: readFileSync('test/fixtures/listings/nec2c.out'),
  });
  await expectKept(page, ['helix.out']);
  await openView(page, 'Radiation');
  await page.reload();
  await expect(figure(page, 'pattern-0')).toContainText('helix.out');
  await expect(notice(page)).toHaveCount(0);

  await remover(page, 'helix.out').click();
  await expectKept(page, []);
  await page.reload();
  await open(page, sweep('b.s1p'));
  await expect(panel(page)).not.toContainText('helix.out');
});

test('version 1 opens beside damaged and newer records, and only the damaged one is deleted', async ({
  page,
  site,
}) => {
  await resetDatabase(page, site);
  await storage(page, [
    ...RECORDS.map((record) => [record.name, record]),
    ['broken.s1p', { version: 1, measurements: 7 }],
    ['later.s1p', { version: 4 }],
  ]);
  await page.goto(site);
  await expect(notice(page)).toContainText('broken.s1p was damaged');
  await expect(notice(page)).toContainText('later.s1p needs a newer release');
  await expect(panel(page)).toContainText(/helix\.out.*return-loss\.csv/s);
  await expectKept(page, ['helix.out', 'later.s1p', 'return-loss.csv']);
});

test('version 2 opens with its sweeps’ designs, which then move into the records', async ({ page, site }) => {
  const records = JSON.parse(readFileSync('test/fixtures/kept-v2.json', 'utf8'));
  await resetDatabase(page, site);
  await storage(
    page,
    records.map((record) => [record.name, record]),
  );
  await page.evaluate(
    (text) => localStorage.setItem('helix-antenna-explorer:sweeps-1', text),
    readFileSync('test/fixtures/sweep-designs-v1.json', 'utf8'),
  );
  await page.goto(`${site}#v=2&view=match&d=0.07&a=13&n=3&f=1296000000&reflector=infinite`);
  await expect(panel(page)).toContainText(/first\.s2p.*axial-ratio\.csv.*a-second\.s1p/s);
  expect((await storage(page))['a-second.s1p'].version).toBe(3);
  expect(await page.evaluate(() => localStorage.getItem('helix-antenna-explorer:sweeps-1'))).toBeNull();

  await page.reload();
  const card = page.getByRole('region', { name: 'Your sweep' });
  await expect(card).toContainText('Since first.s2p, the VSWR has gone from 3.00 to 1.50');
  await card.getByRole('button', { name: 'Return to that design' }).click();
  await expect(page).toHaveURL(/d=0\.0812345&.*n=9\.5&/);
  await page.reload();
  await page.getByRole('button', { name: 'Restore the original design' }).click();
  await expect(page).toHaveURL(/d=0\.078&.*n=10&/);
});

test('a database from a newer release is left alone', async ({ page, site }) => {
  await resetDatabase(page, site);
  await storage(page, [['later.s1p', { version: 2 }]], 3);
  await page.goto(site);
  await open(page, sweep('a.s1p'));
  await expect(notice(page)).toContainText('could not save a.s1p');
  expect(await storage(page)).toEqual({ 'later.s1p': { version: 2 } });
});

for (const [how, switchOff] of Object.entries({
  missing: () => delete window.indexedDB,
  refused: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  },
}))
  test(`storage that is ${how} produces a notice when a file is opened`, async ({ page }) => {
    await page.addInitScript(switchOff);
    await page.reload();
    await expect(page.locator('.js-plotly-plot')).toHaveCount(4);
    await expect(notice(page)).toHaveCount(0);
    await open(page, sweep('a.s1p'));
    await expect(notice(page)).toContainText('could not save a.s1p');
    await remover(page, 'a.s1p').click();
    await expect(panel(page)).not.toContainText('a.s1p');
  });

test('full storage produces a notice, and an earlier file of the same name does not come back', async ({
  page,
}) => {
  await open(page, sweep('a.s1p'));
  await open(page, sweep('b.s1p'));
  // Each file is saved again when the Match view has loaded and has recorded the design that it is fitted against.
  const hasBasis = async () =>
    Object.values(await storage(page)).map(({ measurements }) => 'basis' in measurements[0]);
  await expect.poll(hasBasis).toEqual([true, true]);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await open(page, sweep('a.s1p', 3));
  await expect(notice(page)).toContainText('could not save a.s1p');
  await expect(panel(page)).toContainText('3 points');
  await expectKept(page, ['b.s1p']);
});

test('two tabs keep each other’s files', async ({ page, context, site }) => {
  const other = await context.newPage();
  await other.goto(site);
  await expect(other.locator('.js-plotly-plot')).toHaveCount(4);
  for (const name of ['a.s1p', 'b.s1p', 'c.s1p']) await open(page, sweep(name));
  await expectKept(page, ['a.s1p', 'b.s1p', 'c.s1p']);
  for (const name of ['a.s1p', 'd.s1p', 'e.s1p', 'f.s1p']) await open(other, sweep(name, 3));
  await expectKept(page, ['a.s1p', 'b.s1p', 'c.s1p', 'd.s1p', 'e.s1p', 'f.s1p']);
  await remover(page, 'a.s1p').click();
  await remover(page, 'b.s1p').click();
  await expectKept(page, ['a.s1p', 'c.s1p', 'd.s1p', 'e.s1p', 'f.s1p']);
  await page.reload();
  await expect(panel(page)).toContainText(/a\.s1p.*d\.s1p.*e\.s1p.*f\.s1p/s);
  await expect(notice(page)).toContainText('saved files are not shown: c.s1p');
});
