// A feed anywhere from the axis to the winding, and reflectors smaller than the helix, against nec2c.
import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/core/index.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import REFERENCE from '../fixtures/feeds.json';

describe.each(REFERENCE.cases)('$name', ({ antenna, frequencyHz, ...nec }) => {
  it('agrees with nec2c', async () => {
    const [point] = await simulate(antenna, [frequencyHz], { pattern: true });
    const isBackfire = antenna.reflector.kind === 'disc';
    expect(point.backward !== undefined).toBe(isBackfire);
    const beam = point.backward ?? point;
    expect(Math.abs(beam.directivityDbi - nec.directivityDbi)).toBeLessThan(0.3);
    expect(Math.abs(beam.hpbwDeg / nec.hpbwDeg - 1)).toBeLessThan(0.05);
    expect(Math.abs(beam.axialRatioDb - nec.axialRatioDb)).toBeLessThan(0.35);
    expect(Math.abs(point.impedanceOhm.re / nec.impedanceOhm.re - 1)).toBeLessThan(0.15);
    expect(Math.abs(point.powerBalance - 1)).toBeLessThan(0.02);
    expect(point.warnings).toEqual([]);
    // Compare the gain in the polarisation that nec2c reports.
    expect(point.pattern[`${nec.hand}Dbic`][0][isBackfire ? 180 : 0]).toBeCloseTo(beam.gainDbic, 3);
  });

  it('converges as the mesh is refined', () => {
    const [usual, fine] = [1, 2].map(
      (fineness) => runToCompletion(simulation(antenna, [frequencyHz], {}, fineness))[0],
    );
    expect(Math.abs((usual.backward ?? usual).gainDbic - (fine.backward ?? fine).gainDbic)).toBeLessThan(
      0.05,
    );
    expect(Math.abs(usual.impedanceOhm.re / fine.impedanceOhm.re - 1)).toBeLessThan(0.02);
  });
});

const { antenna: BACKFIRE, frequencyHz: HZ } = REFERENCE.cases[2];

it('gives a left-handed winding the same backward beam, in RHCP', async () => {
  const [[right], [left]] = await Promise.all(
    ['right', 'left'].map((handedness) => simulate({ ...BACKFIRE, handedness }, [HZ], { pattern: true })),
  );
  expect(left.backward.gainDbic).toBeCloseTo(right.backward.gainDbic, 4);
  expect(left.pattern.rightDbic[0][180]).toBeCloseTo(left.backward.gainDbic, 3);
});

it('gives a centre feed over a wide disc the impedance that it has over a plane', async () => {
  const { antenna, frequencyHz } = REFERENCE.cases[0];
  const [[plane], [disc]] = await Promise.all(
    [antenna.reflector, { kind: 'disc', diameterM: 1 }].map((reflector) =>
      simulate({ ...antenna, reflector }, [frequencyHz]),
    ),
  );
  const { re, im } = plane.impedanceOhm;
  expect(Math.hypot(disc.impedanceOhm.re - re, disc.impedanceOhm.im - im) / Math.hypot(re, im)).toBeLessThan(
    0.02,
  );
});

it.each([
  [{ feedRadiusM: -0.001 }, 'feedRadiusM', 0],
  // The winding allows 26 mm, but the 45 mm disc must be 15 % wider than the circle that the 1 mm feed wire stands on.
  [{ feedRadiusM: 0.03 }, 'feedRadiusM', (0.045 / 1.15 - 0.001) / 2],
  [{ boomDiameterM: 0.015 }, 'feedRadiusM', 0.0105],
  [{ feedRadiusM: 0.024 }, 'reflector.diameterM', 0.0564],
  [{ reflector: { kind: 'cup', diameterM: 0.045, depthM: 0.02 } }, 'reflector.diameterM', 0.061],
])('refuses %o, and takes the nearest value that it names', async (change, field, nearest) => {
  const antenna = { ...BACKFIRE, ...change };
  const error = await simulate(antenna, [HZ]).catch((thrown) => thrown);
  expect(error).toMatchObject({ field, nearest: expect.closeTo(nearest, 3) });
  const mend =
    field === 'feedRadiusM'
      ? { feedRadiusM: error.nearest }
      : { reflector: { ...antenna.reflector, diameterM: error.nearest } };
  const [point] = await simulate({ ...antenna, ...mend }, [HZ]);
  expect(Math.abs(point.powerBalance - 1)).toBeLessThan(0.02);
});

it('flags a feed that runs through a pipe’s wall, which no outside solver has checked', async () => {
  const pipe = {
    kind: 'tube',
    innerDiameterM: 0.047,
    outerDiameterM: 0.051,
    lengthM: 0.26,
    permittivity: 2.8,
  };
  const [point] = await simulate({ ...BACKFIRE, dielectrics: [pipe] }, [1.5e9]);
  expect(point.warnings.map(({ code }) => code)).toEqual(['feed-in-plastic']);
  expect(Math.abs(point.powerBalance - 1)).toBeLessThan(0.02);
});
