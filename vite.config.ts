import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [
    react(),
    VitePWA({
      // src/ui/shell/offline.ts registers the service worker.
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,woff2,svg,png}'],
        skipWaiting: true,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
      manifest: {
        name: 'Helix Antenna Explorer',
        short_name: 'Helix',
        description: 'Design and explore axial-mode helical antennas.',
        theme_color: '#14283c',
        background_color: '#14283c',
        icons: [192, 512].map((size) => ({
          src: `icon-${size}.png`,
          sizes: `${size}x${size}`,
          type: 'image/png',
        })),
      },
    }),
  ],
  // Plotly's sources expect Node's `global`.
  define: { global: 'globalThis' },
  build: { outDir: 'dist/site', chunkSizeWarningLimit: 1500, license: { fileName: 'licenses.md' } },
  worker: { format: 'es' },
  test: {
    // The tests in test/nec need nec2c, so `npm test` leaves them out.
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/{core,store,figures,ui}/**/*.test.{ts,tsx}'] } },
      { extends: true, test: { name: 'nec', include: ['test/nec/*.test.ts'] } },
    ],
    setupFiles: ['test/setup.ts'],
    testTimeout: 120_000,
  },
});
