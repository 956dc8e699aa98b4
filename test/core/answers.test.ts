import { describe, expect, it } from 'vitest';
import { PAPER_DESIGN } from '../../src/core/design/design.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { findCandidates, shortList } from '../../src/core/search/candidates.ts';
import { lossesOf } from '../../src/core/search/error-losses.ts';
import { specificationOf } from '../../src/core/search/specification.ts';
import { roundings } from '../../src/core/search/finalise.ts';
import { partsFor } from '../../src/core/search/stock.ts';
import { DEFAULT_SETTINGS } from '../../src/core/settings/settings.ts';
import { printingOf } from '../../src/core/settings/constraints.ts';
import { steps } from '../paper-antenna.js';
import { openRecording } from '../search-steps.ts';
import { solverHere } from '../solver-here.ts';

const { solver } = openRecording('answers');

const plain = {
  ...PAPER_DESIGN,
  reflector: 'infinite',
  hasBoom: false,
  wireDiameterM: 0.002,
};
const requestOf = (change) => ({
  ...DEFAULT_SETTINGS.request,
  frequencyHz: 1296e6,
  leastGainDbic: 12,
  ...change,
});

function search(change, options = {}) {
  const request = requestOf(change);
  return findCandidates(specificationOf(request, plain, 'mm', printingOf(DEFAULT_SETTINGS)), {
    solver,
    ...options,
  });
}

describe('a request', { timeout: 120_000 }, () => {
  it('for a band gets four designs, in round sizes, that hold its gain all across it', async () => {
    const answers = await search({ upToHz: 1340e6, leastGainDbic: 11, longestM: 0.35 });
    expect(answers.map(({ goal }) => goal)).toEqual(['shortest', 'widest', 'highest', 'conventional']);
    for (const { design, lengthM } of answers) {
      const sweep = await simulate(antennaOf(design), steps(1296e6, 1340e6, 13));
      expect(Math.min(...sweep.map((point) => point.gainDbic))).toBeGreaterThanOrEqual(11);
      expect(lengthM).toBeLessThanOrEqual(0.35);
      expect(design.diameterM * 1e4).toBeCloseTo(Math.round(design.diameterM * 1e4), 6);
    }
  });

  it('for less gain than the reference reaches gets a shorter helix, and the widest is wider than the highest', async () => {
    const [shortest, widest, highest] = await search(
      { frequencyHz: 1260e6, upToHz: 1300e6, leastGainDbic: 13, longestM: 0.47, worstAxialRatioDb: 2 },
      // This test covers the whole search from end to end, so it uses no recording.
      { solver: solverHere },
    );
    // best-windings.json has 13.96 dBic in 0.47 m, and gain grows no faster than length.
    expect(shortest.lengthM).toBeLessThan(0.47 * 10 ** ((13 - 13.96) / 10));
    expect(highest.gainDbic).toBeGreaterThan(13.96 - 0.15);
    const widthHz = ({ usableHz }) => usableHz[1] - usableHz[0];
    expect(widthHz(widest)).toBeGreaterThan(1.5 * widthHz(highest));
    expect([shortest, widest, highest].flatMap(({ unmet }) => unmet)).toEqual([]);
  });

  it('for a beamwidth gets it within 5 %, on the mandrel that the user has', async () => {
    const answers = await search({ aim: 'beamwidth', hpbwDeg: 45, mandrelM: 0.075 });
    const [{ design }] = answers;
    const [{ hpbwDeg }] = await simulate(antennaOf(design), [1296e6]);
    expect(Math.abs(hpbwDeg / 45 - 1)).toBeLessThan(0.05);
    expect(design.diameterM).toBe(0.077);
    expect(shortList(answers).listed.flatMap(({ goals }) => goals)).toEqual(['highest', 'conventional']);
  });

  it('that is impossible gets the nearest design on each side, with the demand that it fails', async () => {
    const answers = await search({ leastGainDbic: 13, longestM: 0.1 });
    expect(answers.map(({ unmet }) => unmet)).toEqual([['length'], ['gain'], ['gain']]);
  });

  it('that is stopped has its best so far confirmed', async () => {
    const stopper = new AbortController();
    const [first] = await search({}, { stop: stopper.signal, onCandidate: () => stopper.abort() });
    const [{ gainDbic }] = await simulate(antennaOf(first.design), [1296e6]);
    expect(first.matched).not.toBeNull();
    expect(first.gainDbic).toBeCloseTo(gainDbic, 1);
  });

  it('passes each batch of trials to the solver at once, so that a pool can solve them in parallel', async () => {
    let pending = 0;
    const evaluate = async () => {
      pending++;
      await new Promise((resolve) => setTimeout(resolve));
      throw new Error(`The worker failed with ${pending} solves pending.`);
    };
    // The searches for the highest gain and for the conventional winding each start with a batch of eight.
    await expect(search({ aim: 'beamwidth' }, { solver: { evaluate } })).rejects.toThrow('with 16 solves');
  });

  it('for stock parts is held to the two pipes around a wavelength in circumference', () =>
    expect(partsFor(requestOf({ stock: 'metric' }), plain, 'mm').map(({ diameterM }) => diameterM)).toEqual([
      0.077, 0.065,
    ]));
});

it('rounding keeps a uniform winding within the slider’s pitch, and tries fewer turns too', () => {
  const problem = { longestM: 1, build: (shape) => ({ ...shape, feedHeightM: 0.01 }) };
  for (const diameterM of steps(0.06, 0.08, 21)) {
    const shapes = roundings(problem, { diameterM, pitchDeg: 4, turns: 3.1 }, plain, 'mm');
    expect(Math.min(...shapes.map(({ pitchDeg }) => pitchDeg))).toBeGreaterThanOrEqual(4);
    expect(shapes.slice(0, 2).map(({ turns }) => turns)).toEqual([3.25, 3]);
  }
});

it('a load that doubles behind its match loses the 0.51 dB of a VSWR of 2', async () => {
  // A quarter wave of 75 mm, with 100 Ω at a gap of 2 mm, so that rounding moves neither.
  const [frequencyHz, wireDiameterM] = [299792458 / 0.3, 0.004 / (Math.cosh(100 / 59.9585) - 1)];
  const evaluate = async ({ feedHeightM }) => [
    { frequencyHz, gainDbic: 12, impedanceOhm: { re: feedHeightM > 0.02 ? 400 : 200, im: 0 } },
  ];
  const design = { ...PAPER_DESIGN, frequencyHz, wireDiameterM, feedHeightM: 0.02, medium: 'wire' };
  expect(await lossesOf(design, [frequencyHz, frequencyHz], 'mm', evaluate)).toEqual([
    ['diameter', 0],
    ['height', expect.closeTo(0.51)],
    ['width', 0],
    ['depth', 0],
  ]);
});
