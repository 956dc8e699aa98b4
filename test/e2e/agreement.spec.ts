// The page, the built library and the command give the same results for the same random designs.
import { expect } from '@playwright/test';
import fc from 'fast-check';
import * as library from '../../dist/lib/core/index.js';
import { runCommand } from '../command.js';
import { enter, exported, openView, readout, test } from './fixtures.ts';

const SEED = Number(process.env.SEED ?? 3);
const RUNS = Number(process.env.RUNS ?? 8);

const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));
const between = (min, max) =>
  fc.noBias(fc.nat(100)).map((n) => Number((min + (n / 100) * (max - min)).toPrecision(4)));

/** Links, so that the page reads each design without the library's help. */
const links = fc
  .tuple(
    fc
      .tuple(between(0.038, 0.044), between(10, 15), between(3, 6), between(2100e6, 2600e6))
      .map(([d, a, n, f]) => `#v=2&d=${d}&a=${a}&n=${n}&f=${f}&boom=false`),
    oneOf('', 'hand=left'),
    oneOf('', 'unit=in'),
    oneOf(
      'reflector=infinite',
      'reflector=disc',
      'reflector=square&size=0.11',
      'size=0.1&depth=0.03&rim=0.14',
      'reflector=disc&size=0.0535',
    ),
    oneOf(
      'wire=0.002',
      'wire=0.0016&metal=steel',
      'wire=0.0015&metal=copper&coat=pvc&coat.t=0.0003',
      'wire=0.001&tape=0.003',
    ),
    oneOf('', '', 'core=pipe', 'taper.n=1&taper.d=0.7', 'radome=true'),
    oneOf(
      'feed=0.005',
      'feed=0.005&net=none',
      'feed=0.005&net=cable&z0=75',
      'feed=0.005&net=quarterWave&at=2300000000',
      'feed=0.003&flat.n=0.2&flat.a=0.1&net=none',
      'feed=0.005&net=own&own.l=0.03',
    ),
    oneOf('', '', 'want.length=0.1&want.ar=1', 'dish=true&dish.d=0.9'),
  )
  .map((parts) => parts.filter(Boolean).join('&'));

const FILES = [
  ['Gain and phase', 'pattern'],
  ['CST far-field source', 'ffs'],
  ['Feed impedance', 's1p-feed'],
  ['NEC-2 deck', 'nec'],
  ['Wire centre line', 'centreline'],
  ['Sweep (.csv)', 'sweep'],
  ['GRASP cuts', 'cut'],
];

const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g;

/** The browser's JavaScript engine is not Node's, so the last digit of a number may differ. */
function expectSameFile(actual, expected) {
  expect(actual.replace(NUMBER, '#').replace(/ +/g, ' ')).toBe(
    expected.replace(NUMBER, '#').replace(/ +/g, ' '),
  );
  const numbers = expected.match(NUMBER).map(Number);
  const errors = actual
    .match(NUMBER)
    .map((text, i) => Math.abs(text - numbers[i]) / Math.max(1, Math.abs(numbers[i])));
  expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(2e-3);
}

const shown = (value, decimals) => value.toFixed(decimals).replace('-', '−');

for (const [i, link] of fc.sample(links, { seed: SEED, numRuns: RUNS }).entries())
  test(`the page, the library and the command agree on ${link}`, async ({ page, site }) => {
    const design = library.fromLink(link);
    const result = await library.evaluate(design);
    expect(JSON.parse((await runCommand(['evaluate', link, '--json'])).stdout)).toEqual(
      JSON.parse(JSON.stringify(result)),
    );
    const [, row] = (
      await runCommand(['sweep', link, '--vary', `turns=${design.turns}:${design.turns}:1`])
    ).stdout.split('\n');
    const [, , gainDbic, , , vswr] = row.split(',').map(Number);
    expect(gainDbic).toBeCloseTo(result.gainDbic, 4);
    expect(vswr).toBeCloseTo(result.vswr, 4);

    await page.goto(site + link);
    const reading = (name) => readout(page, name).locator('.reading').first();
    await expect(reading('Gain')).toContainText(`${shown(result.gainDbic, 1)} dBic`);
    if (result.beamOnAxis) await expect(reading('Beamwidth')).toContainText(`${shown(result.hpbwDeg, 1)}°`);
    await expect(reading('Peak gain')).toContainText(`${shown(result.peak.gainDbic, 1)} dBic`);
    const edges = Object.values(result.band).map((hz) =>
      hz >= 1e9 ? Math.round(hz / 1e6) : Number((hz / 1e6).toPrecision(3)),
    );
    await expect(reading('3 dB band')).toContainText(new RegExp(edges.join('\\D+')));
    const problems = result.problems.filter(({ code }) => code !== 'invalid-dish');
    const checks = page.getByRole('list', { name: 'Design checks' }).getByRole('listitem');
    await expect(checks).toContainText(problems.map(({ message }) => message));
    await expect(checks).toHaveCount(problems.length);
    await openView(page, 'Radiation');
    await expect(reading('Axial ratio')).toContainText(`${shown(result.axialRatioDb, 1)} dB`);
    await openView(page, 'Match');
    await expect(reading('VSWR')).toContainText(shown(result.vswr, 2));

    expect(JSON.parse(String(await exported(page, 'Design (.json)')))).toEqual(design);
    const [name, format] = FILES[i % FILES.length];
    const { content } = await library.exportDesign(design, format);
    expect((await runCommand(['export', link, '--format', format])).stdout).toBe(content);
    expectSameFile(String(await exported(page, name)), content);
  });

test('“New helix for” gives the design of `createDesign` and of the command `new`', async ({ page }) => {
  const design = await library.createDesign(1296e6);
  expect(JSON.parse((await runCommand(['new', '1296MHz'])).stdout)).toEqual(design);
  await enter(page, 'New helix for', '1296');
  // The menu waits for the new helix's match.
  expect(JSON.parse(String(await exported(page, 'Design (.json)')))).toEqual(design);
  expect(new URL(page.url()).hash).toBe(library.toLink(design));
});
