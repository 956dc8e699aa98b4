import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { antennaOf, overallLengthM } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { requestAdvice, specificationFor } from '../../src/core/search/advice.ts';
import { findCandidates, shortList } from '../../src/core/search/candidates.ts';
import { feedAdvice, feedSearchInputOf } from '../../src/core/search/dish-advice.ts';
import { findStandardFeed } from '../../src/core/search/dish-search.ts';
import { toFix } from '../../src/core/search/setup.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { dishSetupOf } from '../../src/core/settings/constraints.ts';
import { candidatesFor, openRecording, setupOf, tapeOnPipe } from '../search-steps.ts';

const { solver } = openRecording('search-fixes');

// Searches are stopped at their first result, so each fix must rely on its own known solution. FULL=1 lets them finish.
const isStopped = !process.env.FULL;

/** The advice after a search, or null if the request is already met. */
async function adviceOn(setup) {
  const answers = await candidatesFor(setup, { solver, isStopped });
  if (shortList(answers).isMet) return null;
  const { causes, fix, relaxations } = await requestAdvice(setup, answers, solver);
  return { cause: causes.join(' '), fixes: [...(fix ? [fix] : []), ...Object.values(relaxations)] };
}

/** Presses a fix, searches again, and checks a listed result against the changed request with a solve of its own. */
async function press(setup, fix) {
  const pageFix = toFix(setup, fix);
  const { design: page, printing } = pageFix;
  const request = { ...setup.request, ...pageFix.request };
  for (const [name, value] of Object.entries(setup.design))
    if (value !== null) expect(page[name], name).not.toBeNull();

  const next = { ...setup, design: page, request, printing: { ...setup.printing, ...printing } };
  const { listed, isMet } = shortList(
    await candidatesFor(next, { solver, isStopped, knownSolution: fix.knownSolution }),
  );
  expect(isMet).toBe(true);
  const { design } = listed[0].candidate;
  expect([design.wireDiameterM, design.tapeWidthM]).toEqual([page.wireDiameterM, page.tapeWidthM]);
  if (request.mandrelM === null) expect(design.coreDiameterM).toBe(page.coreDiameterM);
  const [point] = await simulate(antennaOf(design), [request.frequencyHz]);
  const beam = point.backward ?? point;
  expect([point.warnings, beam.beamOnAxis]).toEqual([[], true]);
  if (request.aim === 'gain') expect(beam.gainDbic).toBeGreaterThanOrEqual(request.leastGainDbic);
  else expect(Math.abs(beam.hpbwDeg / request.hpbwDeg - 1)).toBeLessThanOrEqual(0.05);
  expect(beam.axialRatioDb).toBeLessThanOrEqual(request.worstAxialRatioDb ?? 3);
  expect(overallLengthM(design)).toBeLessThanOrEqual((request.longestM ?? Infinity) * (1 + 1e-9));
  return pageFix;
}

describe('a fix in Design gives a result', { timeout: 900_000 }, () => {
  const inFourteenInches = (design, request) => setupOf(design, { longestM: 14 * 0.0254, ...request }, 'in');

  it('for 3/8 in tape whose feed is too low', async () => {
    const setup = inFourteenInches(tapeOnPipe(0.375));
    const { cause, fixes } = await adviceOn(setup);
    expect(cause).toMatch(/^The feed height, 0.15 in, is too low for 0.375 in tape/);
    expect((await press(setup, fixes[0])).label).toMatch(/^Set feed height to [\d.]+ in$/);
  });

  it('even if the next search is stopped before it has solved anything', async () => {
    const setup = inFourteenInches(tapeOnPipe(0.375));
    const [fix] = (await adviceOn(setup)).fixes;
    const specification = specificationFor({ ...setup, design: toFix(setup, fix).design });
    const options = { solver, stop: AbortSignal.abort(), knownSolution: fix.knownSolution };
    expect(shortList(await findCandidates(specification, options)).isMet).toBe(true);
  });

  it('for 1/2 in tape, and keeps the pipe', async () => {
    const setup = inFourteenInches(tapeOnPipe(0.5));
    const { cause, fixes } = await adviceOn(setup);
    expect(cause).toMatch(/^The 0.5 in tape is too wide for 2400 MHz/);
    const { label, design } = await press(setup, fixes[0]);
    expect(label).toMatch(/^Set tape width to 0.375 in and feed height to/);
    expect(design.coreDiameterM).toBe(0.04);
  });

  it('for a 40 mm pipe at 1296 MHz, and names the pipe', async () => {
    const setup = setupOf(
      { ...tapeOnPipe(0.25), feedHeightM: 0.007, frequencyHz: 1296e6 },
      { leastGainDbic: 10, longestM: 0.25 },
    );
    const { cause, fixes } = await adviceOn(setup);
    expect(cause).toMatch(/^The 40 mm pipe is too narrow for 1296 MHz/);
    const { label, note } = await press(setup, fixes[0]);
    expect(`${label} ${note}`).toContain('former diameter to 75 mm');
  });

  it('for 20 dBic in 300 mm', async () => {
    const setup = setupOf(starterDesign(1296e6, 'mm'), { leastGainDbic: 20, longestM: 0.3 });
    const { fixes } = await adviceOn(setup);
    expect(fixes.length).toBeGreaterThan(0);
    // No helix of 50 turns reaches that gain, so a longer limit alone is no fix.
    for (const fix of fixes) expect((await press(setup, fix)).label).toContain('minimum gain');
  });

  const FAULTS = {
    lowFeed: (x, { wireDiameterM }) => ({ design: { feedHeightM: (0.2 + 0.7 * x) * wireDiameterM } }),
    thickWire: (x, _, waveM) => ({ design: { wireDiameterM: (0.045 + 0.1 * x) * waveM } }),
    wideTape: (x, _, waveM) => ({ design: { tapeWidthM: (0.085 + 0.1 * x) * waveM } }),
    smallDisc: (x, _, waveM) => ({ design: { reflectorSizeM: (0.05 + 0.2 * x) * waveM } }),
    thickBoom: (x, _, waveM) => ({ design: { hasBoom: true, boomDiameterM: (0.35 + 0.2 * x) * waveM } }),
    highGain: (x) => ({ request: { leastGainDbic: 13 + x } }),
    short: (x, _, waveM) => ({ request: { longestM: (0.15 + 0.1 * x) * waveM, leastGainDbic: 11 } }),
    narrow: (x, _, waveM) => ({ request: { widestM: (0.05 + 0.2 * x) * waveM } }),
    axialRatio: (x) => ({ request: { worstAxialRatioDb: 0.05 + 0.05 * x } }),
    beamwidth: (x) => ({ request: { aim: 'beamwidth', hpbwDeg: 15 + 10 * x } }),
    mandrel: (x, _, waveM) => ({ request: { mandrelM: (x < 0.5 ? 0.1 + 0.1 * x : 0.4 + 0.2 * x) * waveM } }),
  };
  const faults = fc.tuple(fc.constantFrom(...Object.keys(FAULTS)), fc.integer({ min: 0, max: 10 }));
  const cases = fc.record({
    frequencyHz: fc.constantFrom(435e6, 1296e6, 2400e6, 5800e6),
    unit: fc.constantFrom('mm', 'in'),
    faults: fc.array(faults, { minLength: 1, maxLength: 2 }),
  });

  it('for random faulty requests', async () => {
    const numRuns = Number(process.env.RUNS ?? 4);
    let pressed = 0;
    for (const { frequencyHz, unit, faults } of fc.sample(cases, { seed: 25, numRuns, unbiased: true })) {
      const [starter, waveM] = [starterDesign(frequencyHz, unit), 299792458 / frequencyHz];
      const changes = faults.map(([name, tenths]) => FAULTS[name](tenths / 10, starter, waveM));
      const setup = setupOf(
        Object.assign({}, starter, ...changes.map(({ design }) => design)),
        Object.assign({ leastGainDbic: 9, longestM: 0.9 * waveM }, ...changes.map(({ request }) => request)),
        unit,
      );
      const advice = await adviceOn(setup);
      for (const fix of advice?.fixes ?? []) await press(setup, fix);
      pressed += advice?.fixes.length ?? 0;
    }
    expect(pressed).toBeGreaterThanOrEqual(numRuns / 2);
  });
});

it('parts that no other size can save get their cause and no button', async () => {
  // The smallest stock pipe is twice as wide as a helix for this band.
  const setup = setupOf(starterDesign(10368e6, 'mm'), { stock: 'metric', leastGainDbic: 9, longestM: 0.03 });
  expect(await adviceOn(setup)).toEqual({
    cause: expect.stringMatching(/^The 20 mm pipe is too wide/),
    fixes: [],
  });
});

it('a fix for a dish gives a feed that passes the review', { timeout: 120_000 }, async () => {
  const design = { ...starterDesign(2400e6, 'mm'), feedHeightM: 0.001 };
  const setup = dishSetupOf({ ...DEFAULT_SETTINGS, design });
  const feedFor = async (question) => runToCompletion(findStandardFeed(...question));
  const { causes, fix } = await feedAdvice(setup, feedFor);
  expect(causes).toEqual([expect.stringMatching(/^The feed height, 1 mm, is too low/)]);
  const { matched } = await feedFor(feedSearchInputOf({ ...setup, design: toFix(setup, fix).design }));
  expect(matched.faults).toEqual([]);
});
