// The matching strip, against openEMS and the closed forms of its cross-section.
import { describe, expect, it } from 'vitest';
import { add, complex, magnitude, scale, subtract } from '../../src/core/complex.ts';
import { simulate } from '../../src/core/index.ts';
import { stripLine } from '../../src/core/match/line-sizes.ts';
import { reflection } from '../../src/core/match/transmission-line.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { potentialCoefficientOf } from '../../src/core/solver/strip/cross-section.ts';
import { runToCompletion } from '../../src/core/task.ts';
import REFERENCE from '../fixtures/strips.json';

const meanReflection = (points) =>
  scale(
    points.map(({ impedanceOhm }) => reflection(impedanceOhm, 50)).reduce(add, complex(0)),
    1 / points.length,
  );
const apart = (one, other) => magnitude(subtract(meanReflection(one), meanReflection(other)));
const HZ = REFERENCE.cases[0].mhzAndOhm.map(([mhz]) => 1e6 * mhz);
const STRIPPED = REFERENCE.cases[1].antenna;

describe.each(REFERENCE.cases)('$name', ({ antenna, ...openEms }) => {
  it('has the mean reflection that openEMS finds', async () => {
    const points = await simulate(antenna, HZ);
    expect(magnitude(subtract(meanReflection(points), openEms.meanReflection))).toBeLessThan(0.1);
    for (const { powerBalance, warnings } of points) {
      expect(Math.abs(powerBalance - 1)).toBeLessThan(0.02);
      expect(warnings).toEqual([]);
    }
    expect(apart(points, runToCompletion(simulation(antenna, HZ, {}, 2)))).toBeLessThan(0.015);
  });
});

describe('the cross-section', () => {
  const coefficient = (section) => potentialCoefficientOf({ slabs: [], ...section }).coefficient;

  it('of a wire alone is 2 acosh(h/a)', () => {
    expect(Math.abs(coefficient({ radius: 1, height: 4, width: 0 }) / (2 * Math.acosh(4)) - 1)).toBeLessThan(
      0.01,
    );
  });

  it.each([0.5, 2, 8])(
    'of a strip %d heights wide, under a hair of wire, is Hammerstad and Jensen’s',
    (width) => {
      const ohm = 29.979 * coefficient({ radius: 1e-3, height: 1.001, width });
      expect(Math.abs(ohm / stripLine(width, 1).ohm - 1)).toBeLessThan(0.01);
    },
  );

  // By symmetry the field is that in air, so the capacitance is (1 + ε)/2 times as large.
  it('in a dielectric that fills one side has the mean permittivity', () => {
    const section = { radius: 1, height: 3, width: 6 };
    const slabs = [{ fromX: -1e3, toX: 0, top: 1e3, permittivity: 3 }];
    expect(coefficient(section) / coefficient({ ...section, slabs })).toBeCloseTo(2, 3);
  });

  // A line charge at d from a half space has an image of −(ε − 1)/(ε + 1) in it, and so has its image in the ground plane.
  it('of a thin wire beside a thick wall is that of its images', () => {
    const section = { radius: 0.02, height: 1, width: 0 };
    const slabs = [{ fromX: -1e3, toX: -0.3, top: 1e3, permittivity: 3 }];
    const change = coefficient({ ...section, slabs }) - coefficient(section);
    expect(Math.abs(change / (-0.5 * Math.log(1 + 1 / 0.3 ** 2)) - 1)).toBeLessThan(0.05);
  });
});

it('is the same line over a wide disc as over a plane, and in either hand', async () => {
  const plane = await simulate(STRIPPED, HZ);
  expect(
    apart(plane, await simulate({ ...STRIPPED, reflector: { kind: 'disc', diameterM: 0.4 } }, HZ)),
  ).toBeLessThan(0.01);
  expect(apart(plane, await simulate({ ...STRIPPED, handedness: 'left' }, HZ))).toBeLessThan(1e-6);
});

it.each([
  [0.001, 0.001, 0.25],
  [0.0005, 0.001, 0.5],
  [0.0003, 0.002, 0.25],
])('converges when wide, under %d m of wire at a gap of %d m', (wireDiameterM, gapM, turns) => {
  const antenna = {
    ...STRIPPED,
    wireDiameterM,
    feedHeightM: gapM + wireDiameterM / 2,
    profile: STRIPPED.profile.map((station) => ({ ...station, turn: station.turn && turns })),
    strip: { turns, widthM: 0.015 },
  };
  const [usual, ...finer] = [1, 1.6, 2.2].map((fineness) =>
    runToCompletion(simulation(antenna, [2.4e9], {}, fineness)),
  );
  for (const fine of finer) expect(apart(usual, fine)).toBeLessThan(0.02);
});

it.each([0, 0.034])('converges and balances its power beside plastic of bore %d m', (innerDiameterM) => {
  const part = {
    kind: 'tube',
    innerDiameterM,
    outerDiameterM: 0.038,
    lengthM: 0.12,
    permittivity: 2.8,
    lossTangent: 0.01,
  };
  const antenna = {
    ...STRIPPED,
    dielectrics: [part],
    reflector: { kind: 'cup', diameterM: 0.11, depthM: 0.03 },
  };
  const [usual, fine] = [1, 1.6].map((fineness) =>
    runToCompletion(simulation(antenna, [1.9e9, 2e9], {}, fineness)),
  );
  expect(apart(usual, fine)).toBeLessThan(0.02);
  for (const { powerBalance } of usual) expect(Math.abs(powerBalance - 1)).toBeLessThan(0.02);
});

it.each([
  ['strip-wide', { strip: { turns: 0.25, widthM: 0.02 } }],
  ['strip-high', { feedHeightM: 0.015 }],
  ['strip-overhang', { feedRadiusM: 0, reflector: { kind: 'disc', diameterM: 0.036 } }],
])('is flagged %s', async (code, change) => {
  const [{ warnings }] = await simulate({ ...STRIPPED, ...change }, [2.4e9]);
  expect(warnings.map((warning) => warning.code)).toEqual([code]);
});

it.each([
  ['strip.turns', { turns: 1.5, widthM: 0.005 }, 0.9],
  ['strip.turns', { widthM: 0.005 }, undefined],
  ['strip.widthM', { turns: 0.2, widthM: -1 }, undefined],
  ['strip.widthM', { turns: 0.2, widthM: 0.05 }, 0.038],
  ['strip.endWidthM', { turns: 0.2, widthM: 0.005, endWidthM: NaN }, undefined],
])('refuses a bad %s', async (field, strip, nearest) => {
  await expect(simulate({ ...STRIPPED, strip }, [2.4e9])).rejects.toMatchObject({ field, nearest });
});
