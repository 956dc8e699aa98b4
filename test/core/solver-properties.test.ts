import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { simulate } from '../../src/core/index.ts';
import { meshAntenna } from '../../src/core/solver/packed-mesh.ts';
import { resultOf } from '../../src/core/solver/result.ts';
import { prepareAssembly } from '../../src/core/solver/assembly.ts';
import { eliminate } from '../../src/core/solver/elimination.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { sourceWeights } from '../../src/core/solver/wire/source.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { frequencyAt, overPlane, paperAntenna, steps } from '../paper-antenna.js';
import { plainSolve } from './plain-solve.ts';

const real = (min, max) => fc.noBias(fc.nat(1000)).map((n) => min + ((max - min) * n) / 1000);
const antennas = fc.record({
  diameterM: fc.constant(0.1),
  pitchDeg: real(6, 17),
  turns: real(1, 7),
  wireDiameterM: real(0.0005, 0.007),
  feedHeightM: real(0.008, 0.04),
  boomDiameterM: fc.option(real(0.005, 0.04), { nil: undefined, freq: 2 }),
  reflector: fc.oneof(
    fc.constant({ kind: 'infinite' }),
    fc.record({ kind: fc.constant('disc'), diameterM: real(0.2, 0.5) }),
    fc.record({
      kind: fc.constant('cup'),
      diameterM: real(0.2, 0.3),
      depthM: real(0.03, 0.15),
      rimDiameterM: fc.option(real(0.3, 0.5), { nil: undefined, freq: 2 }),
    }),
  ),
});
const forAntennas = (numRuns, check) =>
  fc.assert(
    fc.asyncProperty(antennas, real(0.75, 1.2), (antenna, c) => check(antenna, frequencyAt(antenna, c))),
    { numRuns, endOnFailure: true },
  );

describe('the solver', () => {
  it('converges as its mesh is refined', () =>
    forAntennas(10, async (antenna, hz) => {
      const [usual, fine, finest] = [1, 1.6, 2.4].map(
        (fineness) => runToCompletion(simulation(antenna, [hz], {}, fineness))[0],
      );
      expect(Math.abs(usual.directivityDbi - finest.directivityDbi)).toBeLessThan(0.05);
      expect(Math.abs(fine.directivityDbi - finest.directivityDbi)).toBeLessThan(0.01);
      expect(Math.abs(usual.impedanceOhm.re / finest.impedanceOhm.re - 1)).toBeLessThan(0.02);
      expect(Math.abs(usual.powerBalance - 1)).toBeLessThan(0.005);
    }));

  it('gives the same when size and wavelength scale together', () =>
    forAntennas(10, async (antenna, hz) => {
      const scaled = JSON.parse(JSON.stringify(antenna), (key, value) =>
        key.endsWith('M') ? value / 7 : value,
      );
      const [[one], [other]] = [await simulate(antenna, [hz]), await simulate(scaled, [7 * hz])];
      expect(other.gainDbic).toBeCloseTo(one.gainDbic, 4);
      expect(other.impedanceOhm.im).toBeCloseTo(one.impedanceOhm.im, 2);
    }));

  it('swaps RHCP and LHCP for a mirrored helix', () =>
    forAntennas(10, async (antenna, hz) => {
      const [right] = await simulate(antenna, [hz], { pattern: true });
      const [left] = await simulate({ ...antenna, handedness: 'left' }, [hz], { pattern: true });
      expect(right.pattern.rightDbic[0][0]).toBeGreaterThan(right.pattern.leftDbic[0][0]);
      expect(left.gainDbic).toBeCloseTo(right.gainDbic, 6);
      // φ = 50° mirrors to 310°.
      expect(left.pattern.leftDbic[31][40]).toBeCloseTo(right.pattern.rightDbic[5][40], 6);
      expect(left.pattern.rightDbic[31][40]).toBeCloseTo(right.pattern.leftDbic[5][40], 6);
    }));

  it('agrees with a plain dense solve', () =>
    forAntennas(8, async (antenna, hz) => {
      const [[fast], plain] = [await simulate(antenna, [hz]), plainSolve(antenna, hz)];
      expect(Math.abs(fast.gainDbic - plain.gainDbic)).toBeLessThan(0.05);
      expect(Math.abs(fast.axialRatioDb - plain.axialRatioDb)).toBeLessThan(0.05);
    }));

  it.each([
    ['10 turns in the cavity', paperAntenna(10), 20],
    ['35 turns over a plane', overPlane(paperAntenna(35)), 3],
  ])('interpolates a sweep of %s to what a plain solve gives', async (_, antenna, every) => {
    const sweep = await simulate(antenna, steps(650e6, 1100e6, 101));
    for (const { frequencyHz, gainDbic } of sweep.filter((_, i) => i % every === 2)) {
      expect(Math.abs(gainDbic - plainSolve(antenna, frequencyHz).gainDbic)).toBeLessThan(0.05);
    }
  });

  it('keeps the order of its frequencies, repeats included', async () => {
    const results = await simulate(overPlane(paperAntenna(3)), [9e8, 7e8, 9e8]);
    expect(results.map(({ frequencyHz }) => frequencyHz)).toEqual([9e8, 7e8, 9e8]);
    expect(results[2]).toEqual(results[0]);
  });

  it('gives a current that starts as the impedance says and vanishes at the open end', async () => {
    const antenna = { ...overPlane(paperAntenna(6)), wireDiameterM: 0.0005 };
    const [{ currents, impedanceOhm }] = await simulate(antenna, [9e8], { currents: true });
    const size = ({ re, im }) => Math.hypot(re, im);
    expect(size(currents[0].currentA) * size(impedanceOhm)).toBeCloseTo(1, 1);
    expect(size(currents.at(-1).currentA)).toBeLessThan(1e-12);
    expect(currents.at(-1).distanceM).toBeCloseTo(
      0.02032 + (6 * Math.PI * 0.107442) / Math.cos((12.8 * Math.PI) / 180),
      9,
    );
  });

  it('flags a solution that has not converged, or whose power does not balance', () => {
    const antenna = overPlane(paperAntenna(3));
    const mesh = meshAntenna(antenna, 1);
    const { amplitudes } = eliminate(prepareAssembly(mesh)(1), sourceWeights(mesh.wire), 1e-9);
    const { warnings } = resultOf(antenna, mesh, frequencyAt(antenna, 1), {
      amplitudes: amplitudes.map((value) => 1.05 * value),
      residual: 0.05,
    });
    expect(warnings.map(({ code }) => code)).toEqual(['convergence', 'power-balance']);
  });
});

describe('bad input', () => {
  const good = paperAntenna(2);
  const cup = (change) => ({ reflector: { ...good.reflector, ...change } });

  it.each([
    [{ pitchDeg: 2, wireDiameterM: 0.012 }, /turns touch/],
    [{ wireDiameterM: 0.03 }, /too thick for the thin-wire method/],
    [{ boomDiameterM: 0.105 }, /boom touches the wire/],
    [{ feedHeightM: 0.001 }, /touches the reflector/],
    [cup({ diameterM: 0.1 }), /smaller than the helix/],
    [cup({ rimDiameterM: 0.2 }), /rim is narrower/],
    [cup({ depthM: 3 }), /limit of 5 wavelengths/],
  ])('%j is refused with its cause and a value that works', async (change, cause) => {
    const antenna = { ...good, ...change };
    const error = await simulate(antenna, [9e8]).catch((thrown) => thrown);
    expect(error.message).toMatch(cause);
    expect(error.message).toContain(`nearest valid value is ${error.nearest}`);
    const [name, inner] = error.field.split('.');
    const [mended] = await simulate(
      { ...antenna, [name]: inner ? { ...antenna[name], [inner]: error.nearest } : error.nearest },
      [9e8],
    );
    expect(Math.abs(mended.powerBalance - 1)).toBeLessThan(0.02);
  });

  it.each([
    [{ turns: 500 }, [9e8], 'turns = 500'],
    [{ feedHeightM: NaN }, [9e8], 'feedHeightM = NaN'],
    [{ handedness: 'up' }, [9e8], 'handedness = "up"'],
    [{ reflector: { kind: 'horn' } }, [9e8], 'reflector.kind = "horn"'],
    [{ reflector: undefined }, [9e8], 'reflector = undefined'],
    [{}, [9e9], 'C/λ is above'],
    [{}, [-1], 'frequencyHz = -1'],
    [{}, Array(5000).fill(9e8), 'too many frequencies'],
  ])('%j is refused by name', (change, frequencies, message) =>
    expect(simulate({ ...good, ...change }, frequencies)).rejects.toThrow(message),
  );
});
