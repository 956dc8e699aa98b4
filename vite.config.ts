import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { slimPlotly } from './src/ui/plot/slim-plotly.js';

/** The oldest browsers: Baseline 2023, which eslint.config.js checks. index.html and the README name them too. */
const OLDEST_BROWSERS = ['chrome120', 'edge120', 'firefox121', 'safari17.2', 'ios17.2'];

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [
    react(),
    slimPlotly(),
    VitePWA({
      // src/ui/shell/UpdatePrompt.tsx registers the service worker.
      workbox: {
        globPatterns: ['**/*.{html,js,wasm,css,woff2,svg,png,md}'],
        // Other pages may share the origin, so the worker serves only the site's own files, whatever their query.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
        // The page that installs the worker uses it at once, so that every view opens offline after one visit.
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
  build: {
    target: OLDEST_BROWSERS,
    outDir: 'dist/site',
    chunkSizeWarningLimit: 1500,
    // Lists the packages in the page's bundle. public/notices.md covers the rest of what the site ships.
    license: { fileName: 'licenses.md' },
  },
  worker: {
    format: 'es',
    // WebKit runs a worker's entry again if a later chunk imports it, and the worker then answers each job twice.
    // Everything that the entry imports therefore goes into a separate chunk, which later chunks import instead.
    rolldownOptions: {
      output: {
        codeSplitting: {
          groups: [{ name: 'worker-core', tags: ['$initial'], test: (id) => !/[/-]worker\.ts$/.test(id) }],
        },
      },
    },
  },
  test: {
    // The tests in test/nec need nec2c, so `npm test` leaves them out.
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/{core,store,figures,ui}/**/*.test.{ts,tsx}'] } },
      { extends: true, test: { name: 'nec', include: ['test/nec/*.test.ts'] } },
    ],
    setupFiles: ['test/setup.ts'],
    // By default, vitest leaves one core unused.
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
