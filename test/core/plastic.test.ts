import { describe, expect, it } from 'vitest';
import { simulate, toNec } from '../../src/core/index.ts';
import { wallProximityCorrection } from '../../src/core/solver/dielectric/proximity-effect.ts';
import { layersOf } from '../../src/core/solver/dielectric/layers.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import reference from '../fixtures/plastic.json';
import { steps } from '../paper-antenna.js';
import { plainSolve } from './plain-solve.ts';

const [{ antenna: onPipe }, , { antenna: onRod }, { antenna: onRibs }, { antenna: inRadome }] =
  reference.cases;
const [[PIPE], [ROD], [RIBS], [RADOME]] = [onPipe, onRod, onRibs, inRadome].map((each) => each.dielectrics);
const inAir = { ...onPipe, dielectrics: undefined };
const on = (...dielectrics) => ({ ...inAir, dielectrics });

/** As the reference defines them: the highest directivity so far, and where it has first fallen by 3 dB. */
function upperEdge(antenna, fineness = 1) {
  const sweep = runToCompletion(simulation(antenna, steps(2100e6, 3400e6, 66), {}, fineness));
  let peakDbi = -Infinity;
  const past = sweep.findIndex(
    ({ directivityDbi }) => directivityDbi < (peakDbi = Math.max(peakDbi, directivityDbi)) - 3,
  );
  const [inside, outside] = [sweep[past - 1], sweep[past]];
  const part = (inside.directivityDbi - peakDbi + 3) / (inside.directivityDbi - outside.directivityDbi);
  return { peakDbi, edgeHz: inside.frequencyHz + part * (outside.frequencyHz - inside.frequencyHz) };
}
const AIR = upperEdge(inAir);
const shiftPercent = (antenna, fineness) => 100 * (upperEdge(antenna, fineness).edgeHz / AIR.edgeHz - 1);

it.each(reference.cases)('agrees with openEMS: $name', ({ antenna, edgeShiftPercent, peakChangeDb }) => {
  const { edgeHz, peakDbi } = upperEdge(antenna);
  const tolerance = Math.max(1.5, Math.abs(edgeShiftPercent) / 5);
  expect(Math.abs(100 * (edgeHz / AIR.edgeHz - 1) - edgeShiftPercent)).toBeLessThan(tolerance);
  expect(Math.abs(peakDbi - AIR.peakDbi - peakChangeDb)).toBeLessThan(0.6);
});

it('crowds a wire’s charge towards a distant half space as its induced dipole says', () => {
  // −2 (Kb/2d)² / (1 − K (b/2d)²), with K = 1/2 and b/2d = 1/20.
  const [layer] = layersOf({ dielectrics: [{ ...ROD, outerDiameterM: 2000, permittivity: 3 }] }, 1);
  expect(
    wallProximityCorrection(layer, 1001, { radius: 0.1, coat: null }).re / (-2 / 1600 / (1 - 1 / 800)),
  ).toBeCloseTo(1, 1);
});

describe('dielectric', () => {
  it.each([PIPE, ROD, RIBS, RADOME])(
    'is air at a permittivity of 1, and nearly so just above: %j',
    async (part) => {
      const [air] = await simulate(inAir, [2600e6]);
      expect((await simulate(on({ ...part, permittivity: 1 }), [2600e6]))[0]).toEqual(air);
      const [nearly] = await simulate(on({ ...part, permittivity: 1.001 }), [2600e6]);
      expect(Math.abs(nearly.gainDbic - air.gainDbic)).toBeLessThan(0.01);
      expect(Math.abs(nearly.impedanceOhm.re - air.impedanceOhm.re)).toBeLessThan(0.5);
    },
  );

  it('lowers the segment more as its permittivity and its wall grow', () => {
    for (const changes of [
      [1.5, 2.8, 4.5].map((permittivity) => ({ permittivity })),
      [0.036, 0.033, 0.026, 0].map((innerDiameterM) => ({ innerDiameterM })),
    ]) {
      const shifts = changes.map((change) => shiftPercent(on({ ...PIPE, ...change })));
      shifts.forEach((shift, i) => expect(shift).toBeLessThan(shifts[i - 1] ?? 0));
    }
  });

  it.each([PIPE, ROD, RIBS])('converges as its mesh is refined: %j', (part) =>
    expect(Math.abs(shiftPercent(on(part)) - shiftPercent(on(part), 1.6))).toBeLessThan(0.75),
  );

  const lossy = (part) => ({ ...part, lossTangent: 0.02 });
  const cone = [
    { turn: 0, diameterM: 0.04, pitchDeg: 8 },
    { turn: 6, diameterM: 0.046, pitchDeg: 14 },
  ];
  it.each([
    [
      'a pipe and a radome in a cup, on a boom',
      {
        ...on(lossy(PIPE), lossy(RADOME)),
        boomDiameterM: 0.01,
        reflector: { kind: 'cup', diameterM: 0.1, depthM: 0.04 },
      },
    ],
    [
      'a short rod over a disc',
      { ...on({ ...lossy(ROD), lengthM: 0.08 }), reflector: { kind: 'disc', diameterM: 0.12 } },
    ],
    ['a cone on a pipe', { ...on(lossy(PIPE)), profile: cone }],
    [
      'an insulated cone on ribs',
      {
        ...on(lossy(RIBS)),
        profile: cone,
        wireDiameterM: 0.001,
        conductivitySPerM: 1e6,
        insulation: { thicknessM: 0.0005, permittivity: 3, lossTangent: 0.02 },
      },
    ],
  ])('balances its power, converges and mirrors: %s', async (_, antenna) => {
    const [ours] = await simulate(antenna, [2300e6]);
    expect(Math.abs(ours.powerBalance - 1)).toBeLessThan(0.005);
    expect(ours.efficiency > 0.85 && ours.efficiency < 0.995).toBe(true);
    expect(
      Math.abs(runToCompletion(simulation(antenna, [2300e6], {}, 1.6))[0].gainDbic - ours.gainDbic),
    ).toBeLessThan(0.15);
    expect((await simulate({ ...antenna, handedness: 'left' }, [2300e6]))[0].gainDbic).toBeCloseTo(
      ours.gainDbic,
      6,
    );
  });

  it('agrees with a plain dense solve', async () => {
    const antenna = { ...onPipe, reflector: { kind: 'disc', diameterM: 0.12 } };
    expect(
      Math.abs((await simulate(antenna, [2400e6]))[0].gainDbic - plainSolve(antenna, 2400e6).gainDbic),
    ).toBeLessThan(0.05);
  });

  it.each([
    [{ ...RIBS, count: 2 }, 'few-ribs'],
    [{ ...RIBS, outerDiameterM: 0.037 }, 'rib-edge'],
    [{ ...ROD, permittivity: 10 }, 'thick-plastic'],
  ])('is flagged outside the validated range: %j', async (part, code) =>
    expect((await simulate(on(part), [2400e6]))[0].warnings.map((warning) => warning.code)).toContain(code),
  );

  it.each([
    [
      on({ ...PIPE, outerDiameterM: 0.039 }),
      /dielectrics\.0\.outerDiameterM.*passes through the wire.* 0\.037/,
    ],
    [on({ ...RADOME, innerDiameterM: 0.042 }), /passes through the wire.* 0\.043/],
    [on(PIPE, RIBS), /dielectrics\.1.*overlaps part 1/],
    [{ ...on(ROD), boomDiameterM: 0.01 }, /overlaps the boom/],
    [{ ...on(RADOME), reflector: { kind: 'cup', diameterM: 0.058, depthM: 0.02 } }, /wall of the cup/],
    [on({ ...PIPE, permittivity: 0.5 }), /cannot be less than 1/],
    [on({ ...PIPE, permittivity: NaN }), /must be a number/],
    [on({ ...PIPE, lossTangent: -0.1 }), /lossTangent/],
    [on({ ...PIPE, innerDiameterM: 0.037 }), /no wall/],
    [on({ ...RIBS, count: 2.5 }), /whole number/],
    [on({ ...RIBS, thicknessM: 0.03 }), /ribs are so thick/],
    [on({ ...PIPE, lengthM: 100 }), /limit of 50 wavelengths/],
    [on({ ...PIPE, kind: 'cone' }), /"tube" or "ribs"/],
  ])('is refused with the cause: %#', (antenna, cause) =>
    expect(simulate(antenna, [2400e6])).rejects.toThrow(cause),
  );

  it('is said to be missing from the deck', () =>
    expect(toNec(onPipe, [2400e6])).toMatch(/CM NEC-2 cannot model dielectrics/));

  it('keeps the deck within 80 columns, with insulated wire too', () => {
    const insulation = { thicknessM: 1e-4, permittivity: 3 };
    const cards = toNec({ ...onPipe, diameterM: onPipe.diameterM + 0.001, insulation }, [2400e6]).split('\n');
    expect(cards.filter((card) => card.length > 80)).toEqual([]);
  });
});
