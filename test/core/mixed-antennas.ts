// Random antennas that combine the solver's options: strip, tape, insulation, plastic, inner feed, profile, boom and
// reflector. Each is a set of choices and a set of sizes, so that a test can change one size and keep the parts fitting.
import fc from 'fast-check';
import type { Antenna, Dielectric, Knot, Reflector } from '../../src/core/antenna/antenna.ts';
import { windingOf } from '../../src/core/antenna/winding.ts';
import { frequencyAtHz } from '../../src/core/helix.ts';
import { isSolvable } from '../../src/core/solver/limits.ts';
import { slowWaveFactor } from '../../src/core/solver/slow-wave.ts';

const DIAMETER_M = 0.04;

const between = (min: number, max: number) =>
  fc.noBias(fc.nat(1000)).map((n) => min * (max / min) ** (n / 1000));
const oneOf = <const T>(...values: T[]) => fc.noBias(fc.constantFrom(...values));

const choices = fc.record({
  conductor: oneOf('wire', 'wire', 'insulated', 'tape'),
  hasStrip: oneOf(true, true, false),
  former: oneOf('none', 'pipe', 'pipe', 'rod', 'ribs', 'ribs'),
  ribCount: oneOf(3, 4, 6),
  hasRadome: oneOf(true, false, false, false),
  hasInnerFeed: oneOf(true, false, false),
  hasFlatStart: oneOf(true, false),
  hasTaper: oneOf(true, false, false),
  hasBoom: oneOf(true, false, false, false, false),
  reflector: oneOf('infinite', 'infinite', 'disc', 'cup'),
});

/** Lengths are in diameters of the helix, unless their comment says otherwise. */
const sizes = fc.record({
  /** The circumference in wavelengths of the slowed wave. */
  circumference: between(0.85, 1.1),
  turns: between(2, 3),
  pitchDeg: between(9, 15),
  wire: between(0.008, 0.08),
  /** In wire diameters. */
  tapeWidth: between(1, 2.5),
  /** From the floor to the conductor's underside, in widths of the conductor. */
  feedGap: between(0.15, 4),
  feedInset: between(0.02, 0.45),
  /** In wire diameters. */
  coatThickness: between(0.05, 0.5),
  coatPermittivity: between(2, 5),
  stripTurns: between(0.005, 0.5),
  stripWidth: between(0.03, 0.42),
  /** The width at the strip's end over that at its start. */
  stripTaper: between(0.1, 1.2),
  flatTurns: between(0.01, 0.35),
  /** The fraction by which the tip's diameter and pitch angle are less than the start's. */
  taper: between(0.02, 0.2),
  /** Between the conductor and the former. */
  formerGap: between(1e-5, 0.02),
  formerWall: between(0.02, 0.12),
  /** In heights of the winding's tip. */
  formerLength: between(0.4, 1.3),
  formerPermittivity: between(2, 5),
  ribThickness: between(0.03, 0.15),
  radomeGap: between(0.02, 0.2),
  radomeWall: between(0.02, 0.06),
  radomePermittivity: between(2, 4),
  boom: between(0.05, 0.3),
  floor: between(1.8, 3.2),
  cupDepth: between(0.05, 0.8),
  cupFlare: between(0.01, 0.6),
});

export const SIZE_NAMES = Object.keys(fc.sample(sizes, 1)[0]!);

type ValueOf<T> = T extends fc.Arbitrary<infer Value> ? Value : never;
export type Choices = ValueOf<typeof choices>;
export type Sizes = ValueOf<typeof sizes>;
export type Mix = Choices & Sizes;

function profileOf(mix: Mix): Knot[] | undefined {
  if (!mix.hasFlatStart && !mix.hasTaper) return undefined;
  const start = { turn: mix.hasFlatStart ? mix.flatTurns : 0, diameterM: DIAMETER_M, pitchDeg: mix.pitchDeg };
  const left = mix.hasTaper ? 1 - mix.taper : 1;
  return [
    ...(mix.hasFlatStart ? [{ ...start, pitchDeg: 0 }] : []),
    start,
    { turn: mix.turns, diameterM: left * DIAMETER_M, pitchDeg: left * mix.pitchDeg },
  ];
}

function reflectorOf({ reflector: kind, floor, cupDepth, cupFlare }: Mix): Reflector {
  const [diameterM, depthM] = [floor * DIAMETER_M, cupDepth * DIAMETER_M];
  if (kind === 'cup') return { kind, diameterM, depthM, rimDiameterM: diameterM + 2 * cupFlare * depthM };
  return kind === 'disc' ? { kind, diameterM } : { kind };
}

/** `thicknessM` is the conductor's, measured along the radius. */
function plasticOf(mix: Mix, inAir: Antenna, thicknessM: number): Dielectric[] {
  const { diametersM, end } = windingOf(inAir);
  const former = {
    lengthM: mix.formerLength * end.heightM,
    permittivity: mix.formerPermittivity,
    lossTangent: 0.004 * (mix.formerPermittivity - 1),
  };
  const outerDiameterM = diametersM[0] - thicknessM - 2 * mix.formerGap * DIAMETER_M;
  const ribsOuterM = 1.2 * DIAMETER_M;
  const boreM = ribsOuterM + 2 * mix.radomeGap * DIAMETER_M;
  const formers: Record<Choices['former'], Dielectric[]> = {
    none: [],
    pipe: [
      {
        ...former,
        kind: 'tube',
        outerDiameterM,
        innerDiameterM: outerDiameterM - 2 * mix.formerWall * DIAMETER_M,
      },
    ],
    rod: [{ ...former, kind: 'tube', outerDiameterM, innerDiameterM: inAir.boomDiameterM ?? 0 }],
    ribs: [
      {
        ...former,
        kind: 'ribs',
        count: mix.ribCount,
        thicknessM: mix.ribThickness * DIAMETER_M,
        outerDiameterM: ribsOuterM,
        innerDiameterM: 0.6 * DIAMETER_M,
      },
    ],
  };
  const radome: Dielectric = {
    kind: 'tube',
    innerDiameterM: boreM,
    outerDiameterM: boreM + 2 * mix.radomeWall * DIAMETER_M,
    lengthM: 1.1 * end.heightM,
    permittivity: mix.radomePermittivity,
  };
  return [...formers[mix.former], ...(mix.hasRadome ? [radome] : [])];
}

export function antennaFrom(mix: Mix): Antenna {
  const wireDiameterM = mix.wire * DIAMETER_M;
  const isTape = mix.conductor === 'tape';
  const coatM = mix.conductor === 'insulated' ? mix.coatThickness * wireDiameterM : 0;
  const widthM = isTape ? mix.tapeWidth * wireDiameterM : wireDiameterM;
  const stripM = mix.stripWidth * DIAMETER_M;
  const inAir: Antenna = {
    diameterM: DIAMETER_M,
    pitchDeg: mix.pitchDeg,
    turns: mix.turns,
    wireDiameterM,
    feedHeightM: (0.5 + mix.feedGap) * widthM,
    reflector: reflectorOf(mix),
    conductivitySPerM: 5.8e7,
    profile: profileOf(mix),
    ...(isTape && { tapeWidthM: widthM }),
    ...(coatM > 0 && { insulation: { thicknessM: coatM, permittivity: mix.coatPermittivity } }),
    ...(mix.hasInnerFeed && { feedRadiusM: (0.5 - mix.feedInset) * DIAMETER_M }),
    ...(mix.hasBoom && { boomDiameterM: mix.boom * DIAMETER_M }),
    ...(mix.hasStrip &&
      !isTape && { strip: { turns: mix.stripTurns, widthM: stripM, endWidthM: mix.stripTaper * stripM } }),
  };
  return { ...inAir, dielectrics: plasticOf(mix, inAir, isTape ? 0 : wireDiameterM + 2 * coatM) };
}

/** A frequency in the axial mode's band. */
export const frequencyFor = (mix: Mix): number =>
  frequencyAtHz({ diameterM: DIAMETER_M }, mix.circumference / slowWaveFactor(antennaFrom(mix)));

/** Antennas that the solver accepts, with some choices fixed. */
export const mixes = (fixed: Partial<Mix> = {}): fc.Arbitrary<Mix> =>
  fc
    .tuple(choices, sizes)
    .map(([chosen, sized]) => ({ ...chosen, ...sized, ...fixed }))
    .filter((mix) => isSolvable(antennaFrom(mix), [frequencyFor(mix)]));
