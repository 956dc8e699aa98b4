import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the site work from any sub-path.
  base: './',
  plugins: [react()],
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
