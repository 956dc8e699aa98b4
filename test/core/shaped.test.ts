import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { simulate } from '../../src/core/index.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import reference from '../fixtures/shaped.json';
import { overPlane, paperAntenna } from '../paper-antenna.js';
import { plainSolve } from './plain-solve.ts';

const conductance = ({ re, im }) => re / (re * re + im * im);
const knots = (...rows) => rows.map(([turn, diameterM, pitchDeg]) => ({ turn, diameterM, pitchDeg }));

it.each(reference.cases)('agrees with nec2c: $name', async ({ antenna, results }) => {
  const ours = await simulate(
    antenna,
    results.map(({ frequencyHz }) => frequencyHz),
  );
  results.forEach((theirs, i) => {
    const result = ours[i];
    expect(Math.abs(result.gainDbic - theirs.gainDbic)).toBeLessThan(0.2);
    expect(Math.abs(result.hpbwDeg / theirs.hpbwDeg - 1)).toBeLessThan(0.03);
    expect(Math.abs(result.axialRatioDb - theirs.axialRatioDb)).toBeLessThan(
      0.2 + 0.05 * theirs.axialRatioDb,
    );
    expect(Math.abs(result.efficiency - theirs.efficiency)).toBeLessThan(
      0.2 * (1 - theirs.efficiency) + 0.0005,
    );
    expect(Math.abs(conductance(result.impedanceOhm) / conductance(theirs.impedanceOhm) - 1)).toBeLessThan(
      0.12,
    );
    expect(Math.abs(result.powerBalance - 1)).toBeLessThan(0.005);
  });
});

it('gives a cone the height of its closed form', () => {
  const { end } = windingOf({ turns: 4, feedHeightM: 0.01, profile: knots([0, 0.1, 10], [4, 0.06, 10]) });
  expect(end.heightM).toBeCloseTo(0.01 + 4 * Math.PI * 0.08 * Math.tan(Math.PI / 18), 12);
});

const real = (min, max) => fc.noBias(fc.nat(1000)).map((n) => min + ((max - min) * n) / 1000);
const shaped = fc
  .record({
    turns: real(2, 6),
    rows: fc.array(fc.tuple(real(0.08, 0.11), real(4, 16)), { minLength: 2, maxLength: 4 }),
    wireDiameterM: real(0.0005, 0.004),
    feedHeightM: real(0.006, 0.03),
    boomDiameterM: fc.option(real(0.005, 0.03), { nil: undefined, freq: 2 }),
    conductivitySPerM: fc.option(real(1e5, 6e7), { nil: undefined, freq: 2 }),
    insulation: fc.option(
      fc.record({ thicknessM: real(0, 0.001), permittivity: real(1, 4), lossTangent: real(0, 0.05) }),
      {
        nil: undefined,
        freq: 2,
      },
    ),
    reflector: fc.constantFrom(
      { kind: 'infinite' },
      { kind: 'disc', diameterM: 0.3 },
      { kind: 'cup', diameterM: 0.25, depthM: 0.1 },
    ),
  })
  .map(({ rows, ...rest }) => ({
    ...rest,
    diameterM: 0.1,
    pitchDeg: 12,
    profile: knots(...rows.map((row, i) => [(i * rest.turns) / (rows.length - 1), ...row])),
  }));
const forShaped = (numRuns, check) =>
  fc.assert(fc.asyncProperty(shaped, real(850e6, 1050e6), check), { numRuns, endOnFailure: true });

describe('a shaped, lossy, insulated winding', () => {
  it('converges as its mesh is refined, and balances its power', () =>
    forShaped(8, async (antenna, hz) => {
      const [usual, fine] = [1, 2].map(
        (fineness) => runToCompletion(simulation(antenna, [hz], {}, fineness))[0],
      );
      expect(Math.abs(usual.gainDbic - fine.gainDbic)).toBeLessThan(0.05);
      expect(Math.abs(usual.powerBalance - 1)).toBeLessThan(0.005);
    }));

  it('swaps RHCP and LHCP when mirrored', () =>
    forShaped(6, async (antenna, hz) => {
      const [right] = await simulate(antenna, [hz], { pattern: true });
      const [left] = await simulate({ ...antenna, handedness: 'left' }, [hz], { pattern: true });
      expect(left.gainDbic).toBeCloseTo(right.gainDbic, 6);
      expect(left.pattern.leftDbic[31][40]).toBeCloseTo(right.pattern.rightDbic[5][40], 6);
    }));

  it('agrees with a plain dense solve', () =>
    forShaped(5, async (antenna, hz) => {
      const [fast] = await simulate(antenna, [hz]);
      expect(Math.abs(fast.gainDbic - plainSolve(antenna, hz).gainDbic)).toBeLessThan(0.05);
    }));

  it.each([
    ['over a plane', overPlane(paperAntenna(7))],
    ['in a cup, on a boom', paperAntenna(7)],
  ])('is the uniform helix when its profile all but is, %s', async (_, antenna) => {
    const { diameterM: d, pitchDeg: a } = antenna;
    const profile = knots([0, d, a], [2.3, d * 1.00001, a], [6.9999, d, a + 1e-4]);
    const [[plain], [ours]] = [
      await simulate(antenna, [950e6]),
      await simulate({ ...antenna, diameterM: 1, profile }, [950e6]),
    ];
    expect(Math.abs(ours.gainDbic - plain.gainDbic)).toBeLessThan(0.05);
    expect(plain.efficiency).toBe(1);
  });

  it('runs along the floor as a line of 60 acosh(h/a) Ω', async () => {
    // An open line of an eighth of a wavelength has a reactance of −Z₀. Its ends add a little length.
    const line = {
      turns: 0.5,
      wireDiameterM: 0.001,
      feedHeightM: 0.001,
      reflector: { kind: 'infinite' },
      profile: knots([0, 1, 0], [0.5, 1.0001, 0]),
    };
    const [{ impedanceOhm }] = await simulate(line, [299_792_458 / (4 * Math.PI)]);
    expect(Math.abs(-impedanceOhm.im / (60 * Math.acosh(2)) - 1)).toBeLessThan(0.02);
  });
});

describe('a winding that cannot be built', () => {
  const good = { ...paperAntenna(6), diameterM: 0.1, wireDiameterM: 0.004 };
  const profile = (...rows) => ({ profile: knots(...rows) });

  it.each([
    [profile([0, 0.1, 12], [3, 0.1, 12], [2, 0.1, 12]), /profile\.2\.turn.*out of order/],
    [profile([0, 0.1, 12], [3, 0.1, 12], [3, 0.08, 12]), /at turn 3 the diameter changes too abruptly/],
    [
      profile([0, 0.1, 12], [2, 0.1, 0.5], [3.2, 0.1, 0.5], [4, 0.1, 12]),
      /turns touch or almost touch near turn 2/,
    ],
    [profile([0, 0.1, 12], [2, 0.1, 0]), /turns touch near turn 2, because the pitch angle is almost zero/],
    [profile([0, 0.1, 12], [2, 0.1, -3], [3, 0.1, 12]), /at turn 2 the pitch angle is negative/],
    [profile([0, 0.1, 12], [6, 0.03, 12]), /boom touches the wire at turn 6/],
    [profile([0, 0.1, 5], [2, 0.27, 5], [3, 0.1, 12]), /touches the wire at turn 2/],
    [
      { pitchDeg: 2, insulation: { thicknessM: 0.004, permittivity: 3 } },
      /insulation of adjacent turns overlaps/,
    ],
    [
      { feedHeightM: 0.003, insulation: { thicknessM: 0.002, permittivity: 3 } },
      /insulation touches the reflector/,
    ],
    [{ insulation: { thicknessM: 0.001, permittivity: 0.5 } }, /permittivity/],
    [{ conductivitySPerM: -1 }, /cannot be negative/],
  ])('%j is refused with its place, its cause and a value that works', async (change, cause) => {
    const antenna = structuredClone({ ...good, ...change });
    const error = await simulate(antenna, [9e8]).catch((thrown) => thrown);
    expect(error.message).toMatch(cause);
    const path = error.field.split('.');
    path.slice(0, -1).reduce((part, name) => part[name], antenna)[path.at(-1)] = error.nearest;
    expect((await simulate(antenna, [9e8]))[0].gainDbic).toBeGreaterThan(-100);
  });

  it('is refused past 200 knots', () =>
    expect(simulate({ ...good, profile: Array(201).fill(knots([0, 0.1, 12])[0]) }, [9e8])).rejects.toThrow(
      'limit of 200',
    ));
});
