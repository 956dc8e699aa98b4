// Each threshold that the manual gives for the design checks, on made-up solver results either side of it.
import { expect, it } from 'vitest';
import { starterDesign } from '../../src/core/design/starter.ts';
import { checkDesign } from '../../src/core/review/review.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { CONSTRAINTS } from '../design-checks.js';

const DESIGN = { ...starterDesign(1296e6, 'mm'), network: 'none' };
const POINT = {
  frequencyHz: 1296e6,
  directivityDbi: 12,
  gainDbic: 12,
  efficiency: 1,
  beamOnAxis: true,
  axialRatioDb: 1,
  impedanceOhm: { re: 50, im: 0 },
  warnings: [],
};
const ohms = (re) => ({ impedanceOhm: { re, im: 0 } });

const codes = (changes, more = {}) =>
  checkDesign({
    ...CONSTRAINTS,
    design: DESIGN,
    points: changes.map((change) => ({ ...POINT, ...change })),
    sweep: null,
    ...more,
  }).map(({ code }) => code);

it.each([
  [{}, []],
  [ohms(99), []],
  [ohms(101), ['unmatched']],
  [ohms(24), ['unmatched']],
  [{ axialRatioDb: 2.99 }, []],
  [{ axialRatioDb: 3.01 }, ['not-circular']],
  [{ beamOnAxis: false }, ['off-axis']],
  // Half of the power is in each polarisation at 3.01 dB.
  [{ gainDbic: 9.05 }, []],
  [{ gainDbic: 8.9 }, ['off-axis']],
  [{ gainDbic: 8.9, efficiency: 0.5 }, []],
  [{ isBackfire: true }, ['off-axis']],
  [{ isBackfire: true, backward: {} }, []],
  [{ warnings: [{ code: 'thick-wire', message: 'thick' }] }, ['flagged']],
])('judges %j as %j, at the design’s frequency or anywhere in its band', (change, expected) => {
  expect(codes([change])).toEqual(expected);
  expect(codes([{}, change, {}])).toEqual(expected);
});

it('uses the requested axial ratio and the user’s own feed line', () => {
  expect(codes([{ axialRatioDb: 2 }], { worstAxialRatioDb: 1.5 })).toEqual(['not-circular']);
  expect(codes([ohms(140)], { design: { ...DESIGN, lineOhm: 75 } })).toEqual([]);
});

it('judges the VSWR after the matching line, and rejects a line that is flagged', () => {
  expect(codes([ohms(140)], { design: { ...DESIGN, network: 'section' } })).toEqual([]);
  const cable = { ...DESIGN, network: 'own', isOwnCable: true, ownOhm: 50 };
  expect(codes([{}], { design: { ...cable, ownLengthM: 0.05 } })).toEqual([]);
  expect(codes([{}], { design: { ...cable, ownLengthM: 5 } })).toEqual(['unmatched']);
});

it('never passes a design that has not been solved', () => expect(codes([])).toEqual(['refused']));

it('measures the length from the reflector to the tip', () => {
  const { diameterM, pitchDeg, turns, feedHeightM } = DESIGN;
  const riseM = turns * Math.PI * diameterM * Math.tan((pitchDeg * Math.PI) / 180);
  const lengthM = feedHeightM + riseM;
  expect(codes([{}], { longestM: lengthM + 1e-4 })).toEqual([]);
  expect(codes([{}], { longestM: lengthM - 1e-4 })).toEqual(['too-long']);
});

it('checks the former only if it is printed', () => {
  const design = { ...DESIGN, ribThicknessM: 0.0005 };
  expect(codes([{}], { design })).toEqual([]);
  expect(codes([{}], { design: { ...design, core: 'printed' } })).toEqual(['not-printable']);
});

it.each([
  [1100, []],
  [1500, ['outside-band']],
  [1050, ['outside-band']],
])('with a peak at %d MHz and 3 dB less 200 MHz to each side, finds %j', (peakMhz, expected) => {
  const result = Array.from({ length: 101 }, (_, i) => 800 + 10 * i).map((mhz) => ({
    ...POINT,
    frequencyHz: mhz * 1e6,
    gainDbic: 12 - 3 * ((mhz - peakMhz) / 200) ** 2,
  }));
  expect(codes([{}], { sweep: { result, summary: summarise(result) } })).toEqual(expected);
});
