import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import sirv from 'sirv';

/** The first of the named programs that is on PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const chromiumOptions = (...args) => ({
  executablePath: process.env.CHROMIUM ?? findProgram('google-chrome', 'chromium', 'chromium-browser'),
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', ...args],
});

/** Serves a built site on loopback under a sub-path, with no special headers, as GitHub Pages does. */
export async function serveSite(folder = 'dist/site') {
  const base = '/some/sub-path';
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(`${base}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${base}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
