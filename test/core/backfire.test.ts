// A backfire helix is read along its own beam, and the hand that the page names is that of the solved field.
import { describe, expect, it } from 'vitest';
import { performanceOf } from '../../src/core/design/performance.ts';
import { POLARISATION, directHandednessOf } from '../../src/core/design/polarisation.ts';
import { PRESETS } from '../../src/core/design/presets.ts';
import { antennaOf } from '../../src/core/design/to-antenna.ts';
import { simulate } from '../../src/core/index.ts';
import { checkDesign } from '../../src/core/review/review.ts';
import { bandSweep } from '../../src/core/solver/band-sweep.ts';
import { solveRequest } from '../../src/core/solver/solve-request.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { aimingSentence } from '../../src/ui/dish/dish-facts.tsx';
import REFERENCE from '../fixtures/feeds.json';

const BACKFIRE = PRESETS.find(({ name }) => name.startsWith('Backfire')).design;
const FORWARD = { ...BACKFIRE, diameterM: 0.056, reflectorSizeM: 0.13, feedHeightM: 0.007, flatTurns: 0 };

function faultsOf(design) {
  const antenna = antennaOf(design);
  const points = runToCompletion(solveRequest({ antenna, frequenciesHz: [design.frequencyHz] }));
  const result = runToCompletion(bandSweep(antenna));
  const sweep = { result, summary: summarise(result) };
  const faults = checkDesign({ design, points, sweep, longestM: null, worstAxialRatioDb: 3, unit: 'mm' });
  return faults.map(({ code }) => code);
}

it.each(REFERENCE.cases.filter((each) => 'forwardDbi' in each))(
  'reads nec2c’s backward beam for $name, and leaves `simulate` along +z',
  async ({ antenna, frequencyHz, ...nec }) => {
    const [point] = runToCompletion(solveRequest({ antenna, frequenciesHz: [frequencyHz], pattern: true }));
    expect(Math.abs(point.directivityDbi - nec.directivityDbi)).toBeLessThan(0.3);
    expect(Math.abs(point.hpbwDeg / nec.hpbwDeg - 1)).toBeLessThan(0.05);
    const [released] = await simulate(antenna, [frequencyHz]);
    expect(released.directivityDbi).toBeLessThan(-5);
    expect(point.pattern.frontToBackDb).toBeCloseTo(point.directivityDbi - released.directivityDbi, 3);
  },
);

describe('the review', () => {
  it('passes the preset', () => expect(faultsOf(BACKFIRE)).toEqual([]));

  it('takes a widened backward beam as in tune, and one that has turned forwards as not', () => {
    expect(faultsOf({ ...BACKFIRE, frequencyHz: 1950e6 })).not.toContain('outside-band');
    expect(faultsOf({ ...BACKFIRE, frequencyHz: 2650e6 })).toEqual(
      expect.arrayContaining(['outside-band', 'off-axis']),
    );
  });

  it('keeps an ordinary helix forward, where it fires backwards under its band', async () => {
    const design = { ...FORWARD, reflectorSizeM: 0.09, frequencyHz: 1230e6 };
    const [point] = await simulate(antennaOf(design), [design.frequencyHz]);
    expect(point.backward.gainDbic).toBeGreaterThan(point.gainDbic + 3);
    expect(faultsOf(design)).toContain('outside-band');
  });
});

it('gives no figure of King and Wong’s for a backfire helix', () => {
  const figures = Object.values(performanceOf(BACKFIRE, { point: null, sweep: null, hasFailed: false }));
  expect(figures.flat().map(({ value }) => value)).toEqual(Array(8).fill(null));
});

describe.each([
  ['forward', FORWARD],
  ['backfire', BACKFIRE],
])('the description of a %s helix', (_, shape) => {
  it.each(['right', 'left'])('names the end and the hand of the field, wound %s', async (handedness) => {
    const design = { ...shape, handedness };
    const [{ pattern }] = await simulate(antennaOf(design), [design.frequencyHz], { pattern: true });
    const pole = pattern.peak.thetaDeg > 90 ? 180 : 0;
    const isRight = pattern.rightDbic[0][pole] > pattern.leftDbic[0][pole];
    // A mirror keeps the field's sense of turning in space, and reverses its travel.
    const [direct, mirrored] = isRight ? ['RHCP', 'LHCP'] : ['LHCP', 'RHCP'];
    expect(POLARISATION[directHandednessOf(design)]).toBe(direct);
    expect(aimingSentence({ ...design, dish: { isGrid: false } })).toBe(
      `Point the ${pole ? 'back of the ground plane' : 'open end of the helix'} towards the dish. The polarisation of the dish is then ${mirrored}.`,
    );
  });
});
