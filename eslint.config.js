import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A layer may import only from those before it. */
const LAYERS = ['core', 'worker', 'store', 'figures', 'ui'];
const PACKAGES_BARRED = {
  core: ['react', 'react-dom', 'zustand', 'plotly.js', 'node:*'],
  worker: ['react', 'react-dom', 'zustand', 'plotly.js'],
  store: ['react-dom', 'plotly.js'],
  figures: ['react', 'react-dom', 'zustand'],
};

const layerRules = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            group: LAYERS.slice(index + 1).map((later) => `**/${later}/**`),
            message: `Imports point one way: ${LAYERS.join(' < ')}.`,
          },
          { group: PACKAGES_BARRED[layer], message: `src/${layer} stays free of this package.` },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...layerRules,
  {
    files: ['src/core/**', 'src/figures/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location', 'localStorage'],
    },
  },
);
