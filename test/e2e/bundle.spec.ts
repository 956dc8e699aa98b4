// What the build wrote, read as files.
import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const read = (...path) => readFileSync(join(...path), 'utf8');
const licenses = () => read('dist/site/licenses.md') + read('dist/site/notices.md');
const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));

test('no script imports a worker’s entry, which WebKit would run a second time', () => {
  const scripts = filesIn('dist/site/assets', /\.js$/).map((name) => read('dist/site/assets', name));
  const found = (pattern) => scripts.flatMap((code) => [...code.matchAll(pattern)].map(([, name]) => name));
  const entries = found(/new Worker\(new URL\([^)]*?([\w-]+\.js)/g);
  const imported = found(/(?:from|import) ?\(?["'`]\.\/([\w-]+\.js)/g);
  expect(entries).toHaveLength(2);
  expect(imported).toContainEqual(expect.stringMatching(/^view-jobs-/));
  expect(entries.filter((entry) => imported.includes(entry))).toEqual([]);
});

test('the licence files name every package that source maps find in the page and its workers', () => {
  const folder = mkdtempSync(join(tmpdir(), 'helix-maps-'));
  try {
    execFileSync('npx', ['vite', 'build', '--sourcemap', '--outDir', folder], { stdio: 'pipe' });
    const shipped = new Set(
      filesIn(folder, /\.map$/)
        .flatMap((name) => JSON.parse(read(folder, name)).sources)
        .flatMap((path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []),
    );
    expect([...shipped]).toEqual(expect.arrayContaining(['react', 'manifold-3d', 'workbox-core']));
    const named = [...licenses().matchAll(/^## (.*)/gm)].flatMap(([, heading]) => heading.split(/,? /));
    expect([...shipped].filter((name) => !named.includes(name))).toEqual([]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('the licence files cover the WebAssembly and the fonts, and list nothing under the GPL', () => {
  const headings = {
    manifold: ['## manifold-3d', '### In manifold-3d: Clipper2', '### In manifold-3d: Emscripten'],
    ibm: ['## @fontsource-variable/ibm-plex-sans'],
    KaTeX: ['## In katex: fonts'],
  };
  const kinds = new Set(
    filesIn('dist/site/assets', /\.(wasm|woff2?|[ot]tf)$/).map((name) => name.split(/[-_]/)[0]),
  );
  expect([...kinds].sort()).toEqual(Object.keys(headings).sort());
  for (const heading of [...Object.values(headings).flat(), '## assemblyscript'])
    expect(licenses()).toContain(`\n${heading}`);
  expect(licenses()).toContain('SIL OPEN FONT LICENSE Version 1.1');
  expect(licenses()).not.toMatch(/\([AL]?GPL/);
});
