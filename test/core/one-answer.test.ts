// One antenna has one answer, however it is described: a vanishing change to an optional field moves no result by 0.5 %.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { magnitude, subtract } from '../../src/core/complex.ts';
import { simulate, type Antenna, type Simulation } from '../../src/core/index.ts';
import { hasLowUpperEdge } from '../../src/core/solver/mesh.ts';
import { simulation } from '../../src/core/solver/simulate.ts';
import { runToCompletion } from '../../src/core/task.ts';
import { fieldsOf } from '../type-fields.ts';

const TINY = 2e-6;
const MAX_CHANGE = 0.005;

type Change = (antenna: Antenna) => Partial<Antenna>;
/** What is changed, and what both antennas have first. */
type Row = [name: string, change: Change, shared?: Change];

const knot = ({ diameterM, pitchDeg }: Antenna, turn: number, wider = 0, steeper = 0) => ({
  turn,
  diameterM: diameterM * (1 + wider),
  pitchDeg: pitchDeg * (1 + steeper),
});
const pipe = ({ diameterM, wireDiameterM }: Antenna, more = {}) => ({
  kind: 'tube' as const,
  innerDiameterM: 0.7 * diameterM,
  outerDiameterM: diameterM - wireDiameterM,
  lengthM: 3 * diameterM,
  permittivity: 2.8,
  ...more,
});
const ribs = (a: Antenna, more = {}) => ({
  ...pipe(a),
  kind: 'ribs' as const,
  outerDiameterM: 1.2 * a.diameterM,
  count: 4,
  thicknessM: 0.002,
  ...more,
});
const cup = ({ diameterM }: Antenna, more = {}) => ({
  reflector: { kind: 'cup' as const, diameterM: 2.6 * diameterM, depthM: 0.6 * diameterM, ...more },
});
const coat = (more = {}) => ({ insulation: { thicknessM: 0.0003, permittivity: 3, ...more } });
const tape = { tapeWidthM: 0.0036, wireDiameterM: 0.0018 };
const onTape = (part: typeof pipe | typeof ribs, wider: number) => (a: Antenna) => ({
  ...tape,
  dielectrics: [part(a, { outerDiameterM: a.diameterM * (1 + wider) })],
});

const FIELDS: Record<string, Row[]> = {
  handedness: [
    ['right, spelt out', () => ({ handedness: 'right' })],
    ['left', () => ({ handedness: 'left' })],
  ],
  feedRadiusM: [
    ['a hair inside the winding', (a) => ({ feedRadiusM: (a.diameterM / 2) * (1 - TINY) })],
    ['a hair off the axis', () => ({ feedRadiusM: 1e-8 }), () => ({ feedRadiusM: 0 })],
  ],
  strip: [
    ['of no width', () => ({ strip: { turns: 0.25, widthM: 1e-7 } })],
    ['of no length', () => ({ strip: { turns: TINY, widthM: 0.005 } })],
    ['of no width, on insulated wire', () => ({ strip: { turns: 0.25, widthM: 1e-7 } }), () => coat()],
    [
      'of no width, on a pipe',
      () => ({ strip: { turns: 0.25, widthM: 1e-7 } }),
      (a) => ({ dielectrics: [pipe(a)] }),
    ],
    [
      'with a hair of taper',
      () => ({ strip: { turns: 0.2, widthM: 0.005, endWidthM: 0.005 * (1 - TINY) } }),
      () => ({ strip: { turns: 0.2, widthM: 0.005 } }),
    ],
  ],
  boomDiameterM: [
    ['a hair wider', () => ({ boomDiameterM: 0.01 * (1 + TINY) }), () => ({ boomDiameterM: 0.01 })],
  ],
  profile: [
    ['one knot, which overrides the rest', (a) => ({ profile: [knot(a, 0)], diameterM: 0.08, pitchDeg: 20 })],
    ['a narrower tip', (a) => ({ profile: [knot(a, 0), knot(a, a.turns, -TINY)] })],
    ['a knot near the feed', (a) => ({ profile: [knot(a, 0), knot(a, 0.03, TINY)] })],
    ['a knot near the tip', (a) => ({ profile: [knot(a, a.turns - 0.1), knot(a, a.turns, TINY)] })],
    ['a step in pitch', (a) => ({ profile: [knot(a, 0.7), knot(a, 0.7, 0, TINY)] })],
    ['a flat start', (a) => ({ profile: [knot(a, TINY, 0, -1), knot(a, TINY)] })],
    [
      'a knot on the line of a taper',
      (a) => ({ profile: [knot(a, 0), knot(a, 0.3 * a.turns, -0.06), knot(a, a.turns, -0.2)] }),
      (a) => ({ profile: [knot(a, 0), knot(a, a.turns, -0.2)] }),
    ],
  ],
  conductivitySPerM: [['nearly perfect', () => ({ conductivitySPerM: 1e15 })]],
  insulation: [
    ['of no thickness', () => coat({ thicknessM: 0, lossTangent: 0.1 })],
    ['of nearly none', () => coat({ thicknessM: 1e-9 })],
    ['of air', () => coat({ permittivity: 1 })],
    ['with a trace of loss', () => coat({ lossTangent: TINY }), () => coat()],
    ['of no thickness, on a pipe', () => coat({ thicknessM: 0 }), (a) => ({ dielectrics: [pipe(a)] })],
    ['of no thickness, in ribs', () => coat({ thicknessM: 0 }), (a) => ({ dielectrics: [ribs(a)] })],
    [
      'of air, by a pipe',
      () => coat({ permittivity: 1 }),
      (a) => ({ dielectrics: [pipe(a, { outerDiameterM: a.diameterM - a.wireDiameterM - 0.0007 })] }),
    ],
  ],
  dielectrics: [
    ['none', () => ({ dielectrics: [] })],
    ['a pipe of air', (a) => ({ dielectrics: [pipe(a, { permittivity: 1 })] })],
    ['a pipe of nearly air', (a) => ({ dielectrics: [pipe(a, { permittivity: 1 + TINY })] })],
    ['ribs of nearly air', (a) => ({ dielectrics: [ribs(a, { permittivity: 1 + TINY })] })],
    [
      'a trace of loss',
      (a) => ({ dielectrics: [ribs(a, { lossTangent: TINY })] }),
      (a) => ({ dielectrics: [ribs(a)] }),
    ],
    [
      'a rod with a pinhole',
      (a) => ({ dielectrics: [pipe(a, { innerDiameterM: TINY * a.diameterM })] }),
      (a) => ({ dielectrics: [pipe(a, { innerDiameterM: 0 })] }),
    ],
    [
      'a radome of nearly air around a pipe',
      (a) => ({
        dielectrics: [
          pipe(a),
          pipe(a, { innerDiameterM: 0.07, outerDiameterM: 0.074, permittivity: 1 + TINY }),
        ],
      }),
      (a) => ({ dielectrics: [pipe(a)] }),
    ],
  ],
  tapeWidthM: [
    [
      'far from the floor, against the wire of half its width',
      () => ({ tapeWidthM: 0.002 }),
      () => ({ wireDiameterM: 0.001, feedHeightM: 0.01 }),
    ],
    ['a hair wider than twice its feed', () => ({ tapeWidthM: 0.0036 * (1 + TINY) }), () => tape],
    [
      'with insulation of no thickness',
      () => coat({ thicknessM: 0 }),
      () => ({ ...tape, wireDiameterM: 0.0005 }),
    ],
    // A gap g under flat tape acts as g ln g, so this hair is finer.
    ['a hair into its pipe, against a hair off it', onTape(pipe, TINY ** 1.5), onTape(pipe, -(TINY ** 1.5))],
    ['a hair into its ribs, against a hair off them', onTape(ribs, TINY), onTape(ribs, -TINY)],
    [
      'on a pipe of nearly air',
      (a) => ({ dielectrics: [pipe(a, { outerDiameterM: a.diameterM, permittivity: 1 + TINY })] }),
      () => tape,
    ],
  ],
  reflector: [
    [
      'the shallowest cup, against a disc',
      (a) => cup(a, { depthM: a.diameterM / 1000 }),
      (a) => ({ reflector: { kind: 'disc', diameterM: 2.6 * a.diameterM } }),
    ],
    ['a rim as wide as the floor', (a) => cup(a, { rimDiameterM: 2.6 * a.diameterM }), cup],
    ['a rim a hair wider', (a) => cup(a, { rimDiameterM: 2.6 * a.diameterM * (1 + TINY) }), cup],
  ],
};

const real = (min: number, max: number) => fc.noBias(fc.nat(1000)).map((n) => min + ((max - min) * n) / 1000);
const antennas = fc
  .record({
    pitchDeg: real(5, 16),
    turns: real(2, 5),
    wireDiameterM: real(0.001, 0.003),
    feedHeightM: real(0.003, 0.008),
    reflector: fc.constantFrom<Antenna['reflector']>({ kind: 'infinite' }, { kind: 'disc', diameterM: 0.15 }),
  })
  .map((rest): Antenna => ({ diameterM: 0.05, ...rest }));
/** Thick wire close to the floor, where the proximity effect is a twentieth of the impedance. */
const LOW: Antenna = {
  diameterM: 0.05,
  pitchDeg: 5,
  turns: 7,
  wireDiameterM: 0.003,
  feedHeightM: 0.003,
  reflector: { kind: 'infinite' },
};

/** Each change as a fraction: of power for gain, and of field for the axial ratio. */
const changesBetween = (one: Simulation, other: Simulation): Record<string, number> => ({
  impedance: magnitude(subtract(other.impedanceOhm, one.impedanceOhm)) / magnitude(one.impedanceOhm),
  gain: 10 ** ((other.gainDbic - one.gainDbic) / 10) - 1,
  directivity: 10 ** ((other.directivityDbi - one.directivityDbi) / 10) - 1,
  axialRatio: 10 ** ((other.axialRatioDb - one.axialRatioDb) / 20) - 1,
  beamwidth: other.hpbwDeg / one.hpbwDeg - 1,
  efficiency: other.efficiency / one.efficiency - 1,
});

function expectSame(one: Simulation, other: Simulation): void {
  const moved = Object.entries(changesBetween(one, other)).filter(
    ([, change]) => !(Math.abs(change) < MAX_CHANGE),
  );
  expect(moved.join(' ')).toBe('');
  expect(other.warnings).toEqual(one.warnings);
}

it('has rows for every optional field of an antenna', () => {
  const optional = fieldsOf('src/core/antenna/antenna.ts', 'Antenna').filter(({ isOptional }) => isOptional);
  expect(Object.keys(FIELDS).sort()).toEqual([...optional.map(({ name }) => name), 'reflector'].sort());
});

describe.each(Object.entries(FIELDS))('a vanishing change of %s', (_, rows) => {
  it.each(rows.map(([name, change, shared]) => ({ name, change, shared })))('$name', ({ change, shared }) =>
    fc.assert(
      fc.asyncProperty(antennas, real(1.6e9, 2.1e9), async (plain, frequencyHz) => {
        const antenna = { ...plain, ...shared?.(plain) };
        const [one] = await simulate(antenna, [frequencyHz]);
        const [other] = await simulate({ ...antenna, ...change(plain) }, [frequencyHz]);
        expectSame(one!, other!);
      }),
      { seed: 19, numRuns: 5, endOnFailure: true, examples: [[LOW, 1.9e9]] },
    ),
  );
});

describe('a draft of a long helix', () => {
  const long: Antenna = { ...LOW, pitchDeg: 12, turns: 20 };
  const draft = (antenna: Antenna): Simulation => runToCompletion(simulation(antenna, [1.9e9], {}, 0.7))[0]!;
  const rows = Object.values(FIELDS)
    .flat()
    .filter(([, , shared]) => !shared);
  it.each(rows.map(([name, change]) => ({ name, change })))('is the same with $name', ({ change }) => {
    const changed = { ...long, ...change(long) };
    expect(hasLowUpperEdge(changed)).toBe(true);
    expectSame(draft(long), draft(changed));
  });
});
