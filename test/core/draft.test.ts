import { expect, it } from 'vitest';
import { simulate } from '../../src/core/index.ts';
import { bandSweep, draftSweep } from '../../src/core/solver/band-sweep.ts';
import { summarise } from '../../src/core/solver/sweep-summary.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { frequencyAt, overPlane, paperAntenna } from '../paper-antenna.js';

const onDisc = (turns, diameterM) => ({
  ...overPlane(paperAntenna(turns)),
  reflector: { kind: 'disc', diameterM },
});

it.each([
  ...[3, 10, 25].map(paperAntenna),
  ...[4, 7, 20].map((pitchDeg) => ({ ...paperAntenna(10), pitchDeg })),
  onDisc(5, 0.16),
  onDisc(45, 0.32),
  // Steep, and on plastic: gain falls fast where a coarse wire would be least accurate.
  { ...overPlane(paperAntenna(40)), pitchDeg: 19 },
  { ...overPlane(paperAntenna(10)), pitchDeg: 14.2 },
  {
    ...overPlane(paperAntenna(18)),
    pitchDeg: 14.5,
    dielectrics: [
      { kind: 'tube', innerDiameterM: 0.096, outerDiameterM: 0.1026, lengthM: 1.6, permittivity: 2.8 },
    ],
  },
])('a draft of $turns turns at $pitchDeg° is within 0.3 dB in the band', async (antenna) => {
  const { sweep } = runToCompletion(draftSweep(antenna, null));
  const full = await simulate(
    antenna,
    sweep.map(({ frequencyHz }) => frequencyHz),
  );
  const { lowHz, highHz } = summarise(full).band;
  const errors = full.flatMap(({ frequencyHz, gainDbic }, i) =>
    frequencyHz >= lowHz && frequencyHz <= highHz ? [Math.abs(gainDbic - sweep[i].gainDbic)] : [],
  );
  expect(errors.length).toBeGreaterThan(10);
  expect(Math.max(...errors)).toBeLessThan(0.3);
});

it('a draft keeps the resistance at a frequency far under the band', async () => {
  const antenna = { ...onDisc(12, 0.32), wireDiameterM: 0.002, feedHeightM: 0.006 };
  const { point } = runToCompletion(draftSweep(antenna, frequencyAt(antenna, 0.42)));
  const [full] = await simulate(antenna, [point.frequencyHz]);
  expect(point.warnings).toEqual([]);
  expect(Math.abs(point.impedanceOhm.re / full.impedanceOhm.re - 1)).toBeLessThan(0.02);
});

it.each([20, 35, 50])('a draft of %d turns over a plane reaches past the upper band edge', (turns) => {
  const antenna = { ...overPlane(paperAntenna(turns)), pitchDeg: 13.5, wireDiameterM: 0.001 };
  const { highHz } = summarise(runToCompletion(bandSweep(antenna, false))).band;
  expect(runToCompletion(draftSweep(antenna, null)).sweep.at(-1).frequencyHz).toBeGreaterThan(highHz);
});
