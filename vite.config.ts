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
  test: { include: ['test/**/*.test.{ts,tsx}'], setupFiles: ['test/setup.ts'], testTimeout: 120_000 },
});
