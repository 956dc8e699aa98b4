import { expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { slider } from './fixtures.ts';

test.use({ serviceWorkers: 'allow' });

const files = sirv('dist/site', { dev: true });
const otherPage = (request, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Another page</h1>');
const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Stands for the first release's worker, which answers every navigation with the app. */
const GREEDY_WORKER = `
  oninstall = () => skipWaiting();
  onactivate = (event) => event.waitUntil(clients.claim());
  onfetch = (event) => {
    if (event.request.mode === 'navigate')
      event.respondWith(new Response(${JSON.stringify(readFileSync('dist/site/index.html', 'utf8'))}, { headers: { 'content-type': 'text/html' } }));
  };`;

for (const base of ['', '/some/sub-path']) {
  test.describe(`served from ${base}/`, () => {
    let server, url, answer;
    const app = (request, response) => {
      request.url = request.url.slice(base.length);
      files(request, response, () => otherPage(request, response));
    };
    const stop = () => {
      server.closeAllConnections();
      server.close();
    };
    test.beforeEach(async () => {
      answer = app;
      server = createServer((request, response) => answer(request, response));
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      url = `http://127.0.0.1:${server.address().port}${base}/`;
    });
    test.afterEach(stop);

    async function expectOnlyOwnFilesAnswered(page) {
      for (const path of ['other.html', 'other/', 'other/index.html', 'assets/other']) {
        await page.goto(url + path);
        await expect(page.getByRole('heading')).toHaveText('Another page');
      }
      stop();
      for (const path of ['', 'index.html', '?from=forum']) {
        await page.goto(url + path);
        await expect(slider(page, 'Turns')).toBeVisible();
      }
    }

    test('other pages come from the server, and the app opens without it', async ({ page }) => {
      await page.goto(url);
      await cached(page);
      await expectOnlyOwnFilesAnswered(page);
    });

    test('a worker that answers for everything is replaced once its tabs are closed', async ({ context }) => {
      answer = (request, response) =>
        request.url.endsWith('/sw.js')
          ? response.writeHead(200, { 'content-type': 'text/javascript' }).end(GREEDY_WORKER)
          : app(request, response);
      const page = await context.newPage();
      await page.goto(url);
      await cached(page);
      await page.goto(`${url}other.html`);
      await expect(slider(page, 'Turns')).toBeVisible();
      answer = app;
      await page.goto(url);
      await page.waitForFunction(() => document.body.textContent.includes('A new version'));
      await page.close();
      await expect(async () => {
        const later = await context.newPage();
        await later.goto(`${url}other.html`);
        const title = await later.title();
        await later.close();
        expect(title).toBe('');
      }).toPass();
      await expectOnlyOwnFilesAnswered(await context.newPage());
    });
  });
}

test('the command leaves no service worker on its port, and removes one that is there', async ({ page }) => {
  const server = createServer(files);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await page.goto(`http://127.0.0.1:${port}/`);
  await cached(page);
  server.closeAllConnections();
  await new Promise((resolve) => server.close(resolve));

  const command = spawn(process.execPath, ['dist/lib/cli/main.js', '--port', String(port)]);
  try {
    await once(command.stdout, 'data');
    const leftBehind = () =>
      page.evaluate(
        async () => (await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length,
      );
    // The first visit meets the installed worker, and the second has none.
    for (const isControlled of [true, false]) {
      await page.reload();
      await expect(slider(page, 'Turns')).toBeVisible();
      expect(await page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(isControlled);
      await expect.poll(leftBehind).toBe(0);
    }
  } finally {
    command.kill();
  }
});
