// Serves the built site to this computer.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { fail } from './output.ts';

export const LOOPBACK = '127.0.0.1';

/**
 * Served in place of the site's service worker, which would keep answering on this port after the command has stopped.
 * It also replaces and removes any service worker that the site has already installed there.
 */
const SELF_REMOVING_WORKER = `
skipWaiting();
onactivate = (event) =>
  event.waitUntil(Promise.all([registration.unregister(), caches.delete('workbox-precache-v2-' + registration.scope)]));
`;

export function serve(port: string): void {
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    fail(`--port takes a whole number from 0 to 65535, not "${port}".`);
  const serveFile = sirv(fileURLToPath(new URL('../../site', import.meta.url)), { etag: true });
  const server = createServer((request, response) => {
    if (request.url === '/sw.js')
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(SELF_REMOVING_WORKER);
    else serveFile(request, response);
  });
  server.on('error', (error: NodeJS.ErrnoException) =>
    fail(error.code === 'EADDRINUSE' ? `port ${port} is in use. Choose another with --port.` : error.message),
  );
  server.listen(Number(port), LOOPBACK, () =>
    console.log(`Helix Antenna Explorer: http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`),
  );
}
