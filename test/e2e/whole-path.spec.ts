// A new user's whole path. The helix that they build wrongly is solved and swept here, apart from the page.
import { expect } from '@playwright/test';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { toTouchstone } from '../../src/core/formats/touchstone.ts';
import { vswr } from '../../src/core/match/transmission-line.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { cutBy, rewoundBy, stretchedBy } from '../../src/core/tuning/rework.ts';
import { readLink } from '../../src/core/link/link.ts';
import { sweepOf } from '../analyser.ts';
import { enter, figure, openView, readout, test, unfold } from './fixtures.ts';

const HZ = 1296e6;
const SOLVED = { timeout: 90_000 };

const solved = (design) => runToCompletion(simulation(antennaOf(design), [HZ]))[0];
const topHz = (design) => summarise(runToCompletion(bandSweep(antennaOf(design), false))).band.highHz;

async function numbersIn(locator, pattern) {
  await expect(locator).toContainText(pattern, SOLVED);
  return pattern
    .exec(await locator.textContent())
    .slice(1)
    .map(Number);
}

function expectNear(value, expected, tolerance) {
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Does to the built helix what the sentence says. */
function carriedOut(sentence, built) {
  const [, verb, size, way] = /^(Cut|Stretch|Squeeze|Rewind)\D+([\d.]+)(?: mm (narrower))?/.exec(sentence);
  const metres = (verb === 'Squeeze' || way ? -size : size) / 1000;
  if (verb === 'Cut') return cutBy(built, Number(size));
  return verb === 'Rewind' ? rewoundBy(built, metres, 0) : stretchedBy(built, metres);
}

test('from a frequency to a design, a strip, a sheet, a sweep, a fix and a second sweep', async ({
  page,
}) => {
  test.slow();
  const card = page.getByRole('region', { name: 'Your sweep' });
  const designOnPage = () => readLink(new URL(page.url()).hash).settings.design;

  await enter(page, 'New helix for', '1296');
  await openView(page, 'Design');
  await unfold(page, 'Axial ratio, winding and stock parts');
  await enter(page, 'Mandrel diameter', '75 mm');
  await expect(page.getByRole('button', { name: 'Try shaped windings' })).toBeVisible(SOLVED);
  await page.getByRole('button', { name: /^Load: .*shortest/i }).click();

  await openView(page, 'Match');
  await page.getByRole('radio', { name: 'Soldered strip' }).check(SOLVED);

  await expect(page.getByRole('main')).toContainText(
    /sweep \d+–\d+ MHz.*Calibrate at the antenna’s connector/,
  );

  await openView(page, 'Build');
  const sheet = page.getByRole('article', { name: 'Build sheet' });
  await expect(sheet).toContainText('Soldered strip width');
  await expect(sheet.locator('.how-to-sweep')).toHaveAttribute('aria-busy', 'false', SOLVED);
  const [low, high, points] = await numbersIn(sheet, /sweep (\d+)–(\d+) MHz in (\d+) points/);
  const drawn = designOnPage();
  const drawnTopHz = topHz(drawn);
  expect(low * 1e6).toBeLessThan(0.6 * drawnTopHz);
  expect(high * 1e6).toBeGreaterThan(1.1 * drawnTopHz);

  const sweep = (name, design) =>
    page.getByLabel('Measurement file').setInputFiles({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(
        toTouchstone(
          sweepOf(antennaOf(design), [low * 1e6, high * 1e6], { points, noise: 0.002 }),
          50,
          'Analyser',
        ),
      ),
    });
  // The wire has sprung back off its mandrel.
  const built = rewoundBy(drawn, 0.08 * drawn.diameterM, 0);
  const [asDrawn, asBuilt] = [drawn, built].map(solved);
  expect(asBuilt.gainDbic).toBeLessThan(asDrawn.gainDbic - 0.5);
  await sweep('first.s1p', built);
  const [measured] = await numbersIn(card, /Measured VSWR (\d+\.\d\d) at 1296 MHz/);
  expectNear(measured, vswr(asBuilt.impedanceOhm, 50), 0.03);

  const finding =
    /The band is ([\d.]+) % too low\. The estimated gain at 1296 MHz is ([\d.]+) dBic, compared with ([\d.]+) dBic as designed/;
  const found = await numbersIn(card, finding);
  expectNear(found[0], 100 * (1 - topHz(built) / drawnTopHz), 1);
  expectNear(found[1], asBuilt.gainDbic, 0.5);
  expectNear(found[2], asDrawn.gainDbic, 0.051);
  for (const id of ['vswr', 'smith']) await expect(figure(page, id).getByRole('list')).toContainText('Fit');
  const fix = card.getByRole('group', { name: /The expected gain is [\d.]+ dBic/ });
  const sentence = await fix.getAttribute('aria-label');

  const feed = readout(page, 'Feed impedance');
  const drawnFeed = await feed.textContent();
  await card.getByRole('button', { name: 'Use the fitted helix as the design' }).click();
  await expect(card).toContainText('The design is now the fitted helix');
  await expect.poll(() => designOnPage().diameterM).not.toBe(drawn.diameterM);
  expectNear(topHz(designOnPage()) / topHz(built), 1, 0.01);
  expect(await numbersIn(card, finding)).toEqual(found);
  await expect(fix).toHaveAttribute('aria-label', sentence);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect.poll(designOnPage).toEqual(drawn);
  await expect(feed).toHaveText(drawnFeed);

  await fix.getByRole('button', { name: 'I have done this' }).click();
  await expect(card).toContainText('Sweep again');
  await expect.poll(designOnPage).not.toEqual(drawn);
  const mended = carriedOut(sentence, built);
  const asMended = solved(mended);
  expect(asMended.gainDbic).toBeGreaterThan(asDrawn.gainDbic - 0.5);
  await sweep('second.s1p', mended);
  const since =
    /Since first.s1p, the VSWR has gone from ([\d.]+) to ([\d.]+), and the expected gain from ([\d.]+) to ([\d.]+) dBic/;
  const [wasVswr, nowVswr, wasDbic, nowDbic] = await numbersIn(card, since);
  expect([wasVswr, wasDbic]).toEqual([measured, found[1]]);
  expectNear(nowVswr, vswr(asMended.impedanceOhm, 50), 0.03);
  expectNear(nowDbic, asMended.gainDbic, 0.3);
  await expect(card).toContainText(`compared with ${found[2].toFixed(1)} dBic as designed`);
  await expect(card).toContainText('Leave the winding as it is');
});
