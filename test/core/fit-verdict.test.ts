// When a fit is decisive, and what the user is told when it is not. Most cases use stored fits, which need no solves.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { add, complex, divide, magnitude, multiply, polar, scale, subtract } from '../../src/core/complex.ts';
import { impedanceFrom } from '../../src/core/formats/reflection.ts';
import { fitSweep, readTouchstone } from '../../src/core/index.ts';
import { reflection, throughLine } from '../../src/core/match/transmission-line.ts';
import { linspace, mean } from '../../src/core/numbers.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { createAligner } from '../../src/core/tuning/alignment.ts';
import { sweepFit } from '../../src/core/tuning/fit-sweep.ts';
import { costOf } from '../../src/core/tuning/least-squares.ts';
import { responseOf } from '../../src/core/tuning/response.ts';
import { hasConstantPhase, samplesOf } from '../../src/core/tuning/samples.ts';
import { spreadOf } from '../../src/core/tuning/spread.ts';
import { advisedSpanHz } from '../../src/core/tuning/sweep-advice.ts';
import { checkFit, fitWarning, isSpreadAcceptable } from '../../src/core/tuning/verdict.ts';
import { measure, seeded, sweepOf } from '../analyser.ts';
import stored from '../fixtures/linear-fits.json';
import { storedSearches } from '../stored-fits.ts';
import { topOf } from '../random-builds.ts';

const STORED = storedSearches('verdict');
const HELIX = {
  diameterM: 0.075,
  pitchDeg: 12.5,
  turns: 7,
  wireDiameterM: 0.002,
  feedHeightM: 0.006,
  reflector: { kind: 'infinite' as const },
};
const TOP_HZ = topOf(HELIX);
const SPAN_HZ = advisedSpanHz(HELIX, TOP_HZ);

const fileOf = (name) => readFileSync(`test/fixtures/sweeps/${name}`);
const gammaOf = ({ impedanceOhm }) => reflection(impedanceOhm, 50);
const withGammas = (points, change) =>
  points.map((each) => ({
    frequencyHz: each.frequencyHz,
    impedanceOhm: impedanceFrom(change(gammaOf(each), each.frequencyHz), complex(50)),
  }));

it.each([
  ['flared-winding.s1p', 'band-unsettled'],
  // Its slow-wave factor ends at the limit of its range.
  ['extra-turn.s1p', 'not-this-helix'],
])('is not decisive on %s, whose band it misplaces', { timeout: 300_000 }, (name, code) => {
  const { drawn, built } = JSON.parse(fileOf(name).toString().split('\n')[0].slice(1));
  const fit = runToCompletion(
    sweepFit(drawn, readTouchstone(fileOf(name), name).points, STORED.search(name)),
  );
  expect(Math.abs(fit.topHz / topOf(built) - 1)).toBeGreaterThan(0.015);
  expect(fit).toMatchObject({ isDecisive: false, warnings: [{ code }] });
  expect(fit.unevenSpread).toBeGreaterThan(0.015);
});

describe('the spread of a stored fit', () => {
  const fitOf = (name) =>
    JSON.parse(JSON.stringify(stored.fits[name]), (key, value) =>
      key.startsWith('residual') ? Float64Array.from(value) : value,
    );
  function noisier(fit, noise, seed) {
    const { normal } = seeded(seed);
    return { ...fit, residual: fit.residual.map((value) => value + noise * normal()) };
  }

  it.each(Object.keys(stored.fits))('settles the band only if it is right: %s', (name) => {
    const fit = fitOf(name);
    expect(isSpreadAcceptable(spreadOf(fit))).toBe(Math.abs(fit.error) < 0.015);
  });

  const meanSpreads = (name, field) =>
    [0, 0.01, 0.02, 0.04].map((noise) =>
      mean([1, 2, 3, 4, 5, 6, 7, 8].map((seed) => spreadOf(noisier(fitOf(name), noise, seed))[field])),
    );

  it.each(['flare', 'no gross fault'])('grows as noise is added: %s', (name) => {
    for (const spreads of [meanSpreads(name, 'even'), meanSpreads(name, 'uneven')])
      expect(spreads).toEqual(spreads.toSorted((a, b) => a - b));
  });

  // Here the misfit outweighs the noise, so the spread hardly changes until the noise is strong.
  it('stays over its limit, on average, as noise is added to a miscounted turn', () => {
    expect(Math.min(...meanSpreads('miscounted turn', 'even'))).toBeGreaterThan(0.01);
  });

  it('does not let noise hide the misfit of a flared winding', () => {
    for (let seed = 1; seed <= 40; seed++)
      expect(isSpreadAcceptable(spreadOf(noisier(fitOf('flare'), 0.0004 * seed, seed)))).toBe(false);
  });

  it.each([
    ['is smooth', () => 1],
    ['changes sign at every point, as noise might', (i) => (i & 2 ? -1 : 1)],
  ])('is √(misfit / JᵀJ) for one parameter, when the misfit %s', (_, signAt) => {
    const pattern = (size) => Float64Array.from({ length: 200 }, (__, i) => size * signAt(i));
    const { even } = spreadOf({
      hz: linspace([1e9, 2e9], 100),
      residual: pattern(0.01),
      topHz: 2e9,
      scale: { residualSlope: pattern(10), topSlope: -1, prior: Infinity, isHeld: false },
      deviations: [],
      unevenness: [],
      rivals: [],
    });
    expect(even).toBeCloseTo(Math.sqrt((200 * 0.01 ** 2) / (200 * 10 ** 2)), 8);
  });
});

describe('a sweep of the nominal helix through something that the fit cannot remove', () => {
  const loads = sweepOf(HELIX, SPAN_HZ, { noise: 0 });
  const response = runToCompletion(responseOf(HELIX, [0.85 * SPAN_HZ[0], 1.17 * SPAN_HZ[1]], TOP_HZ));
  const cabled = measure(loads, { delayS: 20e-9, lossDb: 1 });
  /** An error box with directivity and source match of this size, at the analyser's port. */
  const reflecting = (size) => (gamma) =>
    add(complex(size), divide(scale(gamma, 1 - size ** 2), add(complex(1), scale(gamma, size))));
  const SURE = { even: 0, uneven: 0 };

  /** The verdict on the true helix, which is the best that the search could find. */
  function verdictOnTrueHelix(points, isAtLimit = false) {
    const samples = samplesOf(points, [0, Infinity]);
    const aligner = createAligner(samples, 25e-9);
    const [start] = runToCompletion(aligner.scan(response)).sort((one, other) => costOf(one) - costOf(other));
    const best = { aligned: aligner.refine(response, start.at), response, topHz: TOP_HZ, isAtLimit };
    return checkFit({ antenna: HELIX, nominalTopHz: TOP_HZ, samples, aligner }, best, SURE);
  }

  it('raises no doubt through a plain 50 Ω cable, unless a parameter ends at its limit', () => {
    expect(verdictOnTrueHelix(cabled)).toBeNull();
    expect(verdictOnTrueHelix(cabled, true)).toBe('not-this-helix');
  });

  const through75 = loads.map(({ frequencyHz, impedanceOhm }) => ({
    frequencyHz,
    impedanceOhm: throughLine(impedanceOhm, 75, Math.PI * frequencyHz * 10e-9),
  }));
  const uncalibrated = (gamma, hz) =>
    add(
      polar(0.1, -hz * 3e-9),
      divide(gamma, subtract(complex(1), multiply(polar(0.15, -hz * 5e-9), gamma))),
    );
  it.each([
    ['an adapter at the analyser', withGammas(cabled, reflecting(0.1))],
    ['a 75 Ω cable', measure(through75)],
    ['no calibration', withGammas(cabled, uncalibrated)],
  ])('is not recognised through %s', (_, points) => {
    expect(verdictOnTrueHelix(points)).toBe('not-this-helix');
  });

  it.each(['not-this-helix', 'band-unsettled'] as const)(
    'names cable, adapter and calibration in %s',
    (code) => {
      const { message } = fitWarning(code, HELIX, TOP_HZ, linspace(SPAN_HZ, 201));
      for (const cause of ['cable', 'adapter', 'calibrat']) expect(message.toLowerCase()).toContain(cause);
    },
  );
});

describe('a sweep without phase', () => {
  const points = sweepOf(HELIX, SPAN_HZ, { delayS: 3e-9 });

  it('is named as such, with no advice on the span: zero-phase.s1p', async () => {
    const rows = fileOf('zero-phase.s1p').toString().trim().split('\n').slice(1);
    const read = rows
      .map((row) => row.split(' ').map(Number))
      .map(([mhz, db]) => ({
        frequencyHz: mhz * 1e6,
        impedanceOhm: impedanceFrom(complex(10 ** (db / 20)), complex(50)),
      }));
    const fit = await fitSweep({ ...HELIX, diameterM: 0.0425 }, read);
    expect(fit).toMatchObject({ isDecisive: false, warnings: [{ code: 'no-phase' }] });
    expect(fit.warnings[0].message).toMatch(/^the file has no phase/);
    expect(fit.warnings[0].message).not.toMatch(/MHz|helix/);
  });

  const rounded = ({ re, im }) => complex(Number(re.toFixed(4)), Number(im.toFixed(4)));
  it.each([
    [
      'one angle, rounded to four places',
      withGammas(points, (each) => rounded(polar(magnitude(each), 1))),
      true,
    ],
    ['real parts of both signs', withGammas(points, ({ re }) => complex(re)), true],
    [
      'magnitudes of impedance',
      points.map((each) => ({ ...each, impedanceOhm: complex(magnitude(each.impedanceOhm)) })),
      true,
    ],
    ['a true sweep', points, false],
    ['a true sweep over 1 kHz', sweepOf(HELIX, [1296e6, 1296.001e6], { noise: 0, points: 11 }), false],
    ['a perfect resistor', withGammas(points, () => complex(0.2)), false],
  ])('is told from others: %s', (_, sweep, expected) => {
    expect(hasConstantPhase(samplesOf(sweep, [0, Infinity]))).toBe(expected);
  });
});

describe('the advice after a doubtful sweep', () => {
  const [lowHz, highHz] = SPAN_HZ;
  const messageAfter = (spanHz, count) =>
    fitWarning('band-unsettled', HELIX, TOP_HZ, linspace(spanHz, count)).message;

  it('does not repeat the span that was swept', () => {
    expect(messageAfter(SPAN_HZ, 201)).not.toMatch(/MHz|points/);
    expect(messageAfter([0.9 * lowHz, 1.1 * highHz], 401)).not.toMatch(/MHz|points/);
    expect(messageAfter(SPAN_HZ, 101)).toMatch(/, use 201 points or more$/);
  });

  it('gives the span after a narrower sweep, or one too wide for its points', () => {
    for (const spanHz of [
      [1.2 * lowHz, highHz],
      [lowHz, 0.9 * highHz],
      [1e6, 6e9],
    ])
      expect(messageAfter(spanHz, 201)).toContain(`sweep ${lowHz / 1e6}–${highHz / 1e6} MHz`);
  });
});
