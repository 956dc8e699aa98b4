// The packed library and command, installed outside the checkout.
import { expect, test } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { meanGain, readFfs } from '../far-field-readers.js';

let folder;
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
const read = (name) => readFileSync(join(folder, name), 'utf8');

/** Checks a program's types against the package's declarations, and runs it. */
function runTypeScript(program) {
  writeFileSync(join(folder, 'use.ts'), program);
  const nodeTypes = ['--typeRoots', resolve('node_modules/@types'), '--types', 'node'];
  run(resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...nodeTypes, 'use.ts');
  return run('node', 'use.js');
}

/** Runs every example in a page of the manual, and returns what each printed. A `console` block is not an example. */
function runExamples(page) {
  const runners = {
    ts: runTypeScript,
    sh: (script) => run('sh', '-ec', script),
    python: (script) => run('python3', '-c', script),
    json: (text) => {
      writeFileSync(join(folder, 'written.json'), text);
      return run('npx', 'helix-antenna-explorer', 'evaluate', 'written.json');
    },
  };
  return [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms)]
    .filter(([, language]) => language !== 'console')
    .map(([, language, code]) => runners[language](code));
}

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'helix-package-'));
  // Packing in place would build again, while other tests are reading the build.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  cpSync('dist', join(folder, 'source/dist'), { recursive: true });
  writeFileSync(join(folder, 'source/package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run('npm', 'install', '--prefer-offline', `./${run('npm', 'pack', '--silent', './source').trim()}`);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('a program for an earlier release compiles and runs', () => {
  const program = `import { fitSweep, predict, simulate, type Simulation, type SweepFit } from 'helix-antenna-explorer';
    export const fit: (...given: Parameters<typeof fitSweep>) => Promise<SweepFit> = fitSweep;
    export const solve: (...given: Parameters<typeof simulate>) => Promise<Simulation[]> = simulate;
    console.log(predict({ diameterM: 0.107442, pitchDeg: 12.8, turns: 10 }, 1e9).peakGainDbic.toFixed(2));`;
  expect(runTypeScript(program).trim()).toBe('13.65');
});

test('the command serves the site', async () => {
  const server = spawn(join(folder, 'node_modules/.bin/helix-antenna-explorer'), ['--port', '0']);
  try {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))[0];
    expect(await (await fetch(url)).text()).toContain('<title>Helix Antenna Explorer</title>');
  } finally {
    server.kill();
  }
});

test('the manual’s examples run, and the library writes the command’s far-field source', () => {
  test.slow();
  expect(runExamples('command')[0]).toContain('The design passes every design check.');
  expect(read('sweep.csv').trim().split('\n')).toHaveLength(1 + 4 * 11);
  const fromCommand = read('helix.ffs');
  const { directions, radiatedW, acceptedW } = readFfs(fromCommand);
  expect(meanGain(directions)).toBeCloseTo(radiatedW / acceptedW, 3);
  rmSync(join(folder, 'helix.ffs'));

  const printed = runExamples('library');
  expect(read('helix.ffs')).toBe(fromCommand);
  for (const text of printed) expect(text).not.toMatch(/^$|undefined|NaN/);
  expect(printed.at(-1)).toContain('The band is where it was designed to be.');

  expect(runExamples('design-files')).toEqual([
    expect.stringContaining('The design passes every design check.'),
  ]);
  for (const text of runExamples('solver-functions')) expect(text).toMatch(/\d\.\d/);
});

test('the installed command writes every format', () => {
  const link =
    '#v=2&d=0.04&a=13&n=3&f=2200000000&reflector=disc&boom=false&wire=0.002&feed=0.005&core=printed';
  const starts = {
    stl: 'Helix',
    '3mf': 'PK',
    dxf: '0\nSECTION',
    svg: '<svg',
    nec: 'CM Helix',
    s1p: '! Helix',
    sweep: '\uFEFFFrequency',
  };
  for (const [format, start] of Object.entries(starts)) {
    run('node_modules/.bin/helix-antenna-explorer', 'export', link, '--format', format, '--output', 'file');
    expect(read('file').slice(0, start.length)).toBe(start);
  }
});
