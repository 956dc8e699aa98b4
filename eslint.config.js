import css from '@eslint/css';
import js from '@eslint/js';
import baseline from 'eslint-plugin-baseline-js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The source uses only features that all major browsers had by the end of this year. vite.config.ts lists their versions. */
const BASELINE_YEAR = 2023;

/** A layer may import only from those before it. */
const LAYERS = ['core', 'worker', 'store', 'figures', 'ui'];
/** Packages that each layer may not import. */
const FORBIDDEN_PACKAGES = {
  core: ['react', 'react-dom', 'zustand', 'plotly.js', 'node:*'],
  worker: ['react', 'react-dom', 'zustand', 'plotly.js'],
  store: ['react-dom', 'plotly.js'],
  figures: ['react', 'react-dom', 'zustand'],
};

/** A folder of the core may import only from those before it, types included. The files directly in src/core come first. */
const CORE_FOLDERS =
  'units antenna empirical solver design dish match workshop review search study settings link formats tuning library'.split(
    ' ',
  );

const oneWay = (order, first) => ({
  group: order.slice(first).map((later) => `**/${later}/**`),
  message: `Imports point one way: ${order.join(' < ')}.`,
});

function importRule(files, layer, ...more) {
  const patterns = [
    oneWay(LAYERS, LAYERS.indexOf(layer) + 1),
    { group: FORBIDDEN_PACKAGES[layer], message: `src/${layer} must not import this package.` },
    ...more,
  ];
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layerRules = [
  ...LAYERS.slice(0, -1).map((layer) => importRule(`src/${layer}/**`, layer)),
  importRule('src/core/!(index).ts', 'core', oneWay(CORE_FOLDERS, 0)),
  ...CORE_FOLDERS.slice(0, -1).map((folder, index) =>
    importRule(`src/core/${folder}/**`, 'core', oneWay(CORE_FOLDERS, index + 1)),
  ),
];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'src/core/solver/kernels-binary.ts'] },
  {
    files: ['**/*.{js,ts,tsx}'],
    extends: [js.configs.recommended, tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  { files: ['src/ui/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: ['src/cli/**', 'src/kernels/**'],
    plugins: { 'baseline-js': baseline },
    // The rule needs type information to know which object a method belongs to.
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      'baseline-js/use-baseline': [
        'error',
        {
          available: BASELINE_YEAR,
          includeWebApis: { preset: 'type-aware' },
          includeJsBuiltins: { preset: 'type-aware' },
        },
      ],
    },
  },
  {
    files: ['src/**/*.css'],
    plugins: { css },
    language: 'css/css',
    rules: {
      'css/use-baseline': [
        'error',
        {
          available: BASELINE_YEAR,
          // A browser without these keeps its own colours, scroll bars and page margins.
          allowProperties: ['accent-color', 'scrollbar-width'],
          allowAtRules: ['page'],
        },
      ],
    },
  },
  ...layerRules,
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts', '.tsx'], 'import-x/resolver-next': [createNodeResolver()] },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },
  {
    files: ['src/core/**', 'src/figures/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'location', 'localStorage'],
    },
  },
);
