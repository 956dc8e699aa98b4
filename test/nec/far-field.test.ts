// Reads each exported pattern back, and compares it with nec2c's solution of the exported deck.
import { describe, expect, it } from 'vitest';
import { evaluate, exportDesign, simulate, toAntenna } from '../../src/core/index.ts';
import {
  gainOf,
  handOf,
  meanGain,
  polar,
  power,
  readCuts,
  readFfs,
  readPatternCsv,
  times,
} from '../far-field-readers.js';
import { runNec2c } from '../nec2c.js';

const HELIX = {
  version: 1,
  frequencyHz: 2500e6,
  diameterM: 0.04,
  pitchDeg: 12.5,
  turns: 4.75,
  conductor: { diameterM: 0.001 },
  feed: { heightM: 0.006 },
  reflector: { kind: 'infinite' },
};
const READERS = { ffs: readFfs, cut: readCuts, pattern: readPatternCsv };
const toDb = (ratio) => 10 * Math.log10(ratio);

/** The phase of one field relative to another, in degrees. */
function phaseBetween(ours, theirs) {
  const [theta, phi] = ['eTheta', 'ePhi'].map((name) =>
    times(ours[name], polar(theirs[name][0], -theirs[name][1])),
  );
  return (Math.atan2(theta[1] + phi[1], theta[0] + phi[0]) * 180) / Math.PI;
}

// Over a plane, both programs solve the same model. Otherwise nec2c has a wire grid, with its source one segment higher.
const PLANE = { gainDb: 0.05, phaseDeg: 0.5 };
const GRID = { gainDb: 0.25, phaseDeg: 4 };

describe.each([
  ['a right-hand helix over a plane', {}, 'right', PLANE],
  ['a left-hand helix over a plane', { handedness: 'left' }, 'left', PLANE],
  [
    'a lossy helix over a plane',
    { conductor: { diameterM: 0.001, material: 'other', conductivitySPerM: 5e4 } },
    'right',
    PLANE,
  ],
  ['a helix over a disc', { reflector: { kind: 'disc', sizeM: 0.12 } }, 'right', GRID],
  [
    'a left-hand helix in a cup',
    { handedness: 'left', reflector: { kind: 'cup', sizeM: 0.1, depthM: 0.04 } },
    'left',
    GRID,
  ],
  ['a backfire helix', { reflector: { kind: 'disc', sizeM: 0.048 }, frequencyHz: 2000e6 }, 'left', GRID],
])('the pattern of %s', async (name, change, hand, tolerance) => {
  const design = { ...HELIX, ...change };
  const [nec] = runNec2c((await exportDesign(design, 'nec')).content).results;
  const correctionDb = toDb(nec.efficiency / nec.averageGain);
  const all = nec.directions().filter(({ phiDeg }) => phiDeg < 360);
  const peakDbi = Math.max(...all.map(({ gainDbi }) => gainDbi));
  const beam = all.filter(({ gainDbi }) => gainDbi > peakDbi - 6);
  const axisDeg = name.includes('backfire') ? 180 : 0;

  it.each(Object.keys(READERS))('agrees with nec2c as %s', async (format) => {
    const { directions } = READERS[format]((await exportDesign(design, format)).content);
    const byAngles = new Map(directions.map((each) => [`${each.thetaDeg} ${each.phiDeg}`, each]));
    const pairs = beam.map((theirs) => [byAngles.get(`${theirs.thetaDeg} ${theirs.phiDeg}`), theirs]);
    expect(pairs.length).toBeGreaterThan(150);

    expect(Math.abs(meanGain(directions, tolerance === PLANE ? 90 : 180) - nec.efficiency)).toBeLessThan(
      0.01,
    );
    const gainErrorsDb = pairs.map(([ours, theirs]) =>
      Math.abs(toDb(gainOf(ours)) - theirs.gainDbi - correctionDb),
    );
    expect(Math.max(...gainErrorsDb)).toBeLessThan(tolerance.gainDb);
    expect(new Set(pairs.flatMap(([ours, theirs]) => [handOf(ours), theirs.hand]))).toEqual(new Set([hand]));

    const phaseErrorsDeg = pairs.map((pair) => Math.abs(phaseBetween(...pair)));
    expect(Math.max(...phaseErrorsDeg)).toBeLessThan(tolerance.phaseDeg);
    if (format === 'pattern') {
      const [ours, theirs] = pairs.find(([{ thetaDeg }]) => thetaDeg === axisDeg);
      expect(Math.abs(ours.axialRatioDb + 2 * toDb(theirs.minorOverMajor))).toBeLessThan(0.3);
    }
  });
});

it('gives the complex field of `simulate` in volts, as nec2c does for a source of 1 V', async () => {
  const [nec] = runNec2c((await exportDesign(HELIX, 'nec')).content).results;
  const [{ pattern }] = await simulate(toAntenna(HELIX), [HELIX.frequencyHz], { pattern: true });
  const directions = nec.directions().filter(({ phiDeg }) => phiDeg < 360);
  const peakV = Math.max(...directions.map(({ eTheta }) => eTheta[0]));
  for (const theirs of directions)
    for (const name of ['eTheta', 'ePhi']) {
      const { re, im } = pattern[`${name}V`][theirs.phiDeg / 10][theirs.thetaDeg];
      const expected = polar(...theirs[name]);
      expect(Math.sqrt(power([re - expected[0], im - expected[1]])) / peakV).toBeLessThan(0.02);
    }
});

it('gives CST the power that nec2c’s impedance accepts from a 50 Ω line', async () => {
  const [{ resistanceOhm: r, reactanceOhm: x }] = runNec2c(
    (await exportDesign(HELIX, 'nec')).content,
  ).results;
  const { acceptedW, stimulatedW } = readFfs((await exportDesign(HELIX, 'ffs')).content);
  expect(acceptedW / stimulatedW).toBeCloseTo((4 * 50 * r) / ((r + 50) ** 2 + x ** 2), 1);
  const matched = { ...HELIX, match: { line: { kind: 'section' } } };
  const { vswr } = await evaluate(matched);
  const file = readFfs((await exportDesign(matched, 'ffs')).content);
  expect(file.acceptedW / file.stimulatedW).toBeCloseTo((4 * vswr) / (1 + vswr) ** 2, 5);
});
