// Build errors: their typical sizes, the antennas that result from them, and the study that solves those antennas.
import type { Antenna, Knot } from '../antenna/antenna.ts';
import { resizedReflector, shapeOf } from '../antenna/reflector.ts';
import { spacingAtM, windingOf } from '../antenna/winding.ts';
import { pitchForSpacingDeg } from '../helix.ts';
import { isSolvable } from '../solver/limits.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import type { Simulation } from '../solver/result.ts';
import { mapInSequence, type Task } from '../task.ts';
import { withBend, type Bend } from './bend.ts';
import { sizesOf, type Design } from './design.ts';
import { antennasAtPermittivityLimits } from './dielectric-effect.ts';
import { hasDielectric } from './dielectric.ts';
import { antennaOf, windingOfDesign } from './to-antenna.ts';

/** A sensitivity analysis, split into what to solve and what to do with the results, so that a caller can use any solver. */
export interface SensitivityStudy<Result> {
  antennas: Antenna[];
  frequenciesHz: number[];
  /** Takes one sweep for each of `antennas`, in the same order. */
  compare: (sweeps: readonly Simulation[][]) => Result;
}

/**
 * Plans a sweep of each variant of an antenna. A variant is skipped if it is null, meaning that it cannot be built, or if
 * the solver rejects it. `compare` looks up the sweeps with `sweepOf`, which returns null for a skipped variant.
 */
export function planStudy<Result>(
  variants: readonly (Antenna | null)[],
  frequenciesHz: number[],
  compare: (sweepOf: (variant: Antenna | null) => Simulation[] | null) => Result,
): SensitivityStudy<Result> {
  const antennas = variants
    .filter((variant) => variant !== null)
    .filter((variant) => isSolvable(variant, frequenciesHz));
  return {
    antennas,
    frequenciesHz,
    compare: (sweeps) => compare((variant) => (variant && sweeps[antennas.indexOf(variant)]) ?? null),
  };
}

/** Solves a study's antennas one after another, and compares the results. */
export function* runStudy<Result>({
  antennas,
  frequenciesHz,
  compare,
}: SensitivityStudy<Result>): Task<Result> {
  return compare(yield* mapInSequence(antennas, (antenna) => beamSimulation(antenna, frequenciesHz)));
}

export interface BuildError {
  /** 'width' and 'depth' are dimensions of the reflector. */
  dimension: 'diameter' | 'spacing' | 'width' | 'depth';
  fraction: number;
}

const DIAMETER_ERROR = 0.01;
const SPACING_ERROR = 0.03;
const WIDTH_ERROR = 0.02;
const DEPTH_ERROR = 0.05;
const HEIGHT_ERROR_M = 0.001;
/** The error in a match's gap, length or width. */
export const MATCH_ERROR_M = 0.0005;
const SIGNS = [1, -1];

const WINDING_ERRORS: readonly BuildError[] = [
  ...SIGNS.map((sign): BuildError => ({ dimension: 'diameter', fraction: sign * DIAMETER_ERROR })),
  ...SIGNS.map((sign): BuildError => ({ dimension: 'spacing', fraction: sign * SPACING_ERROR })),
];

/** The errors in the winding, in the width of a finite reflector, and in the depth of a cup or cone. */
export function buildErrorsOf({ reflector }: Antenna): BuildError[] {
  const { isInfinite, hasWall } = shapeOf(reflector);
  return [
    ...WINDING_ERRORS,
    ...(isInfinite ? [] : SIGNS).map((sign): BuildError => ({
      dimension: 'width',
      fraction: sign * WIDTH_ERROR,
    })),
    ...(hasWall ? SIGNS : []).map((sign): BuildError => ({
      dimension: 'depth',
      fraction: sign * DEPTH_ERROR,
    })),
  ];
}

/** Changes one dimension only. For example, a diameter error affects every turn but leaves the spacing unchanged. */
export function withBuildError(antenna: Antenna, { dimension, fraction }: BuildError): Antenna {
  if (dimension === 'width')
    return { ...antenna, reflector: resizedReflector(antenna.reflector, 1 + fraction, 1) };
  if (dimension === 'depth')
    return { ...antenna, reflector: resizedReflector(antenna.reflector, 1, 1 + fraction) };
  function resize<Sizes extends Omit<Knot, 'turn'>>(sizes: Sizes): Sizes {
    const diameterM = sizes.diameterM * (dimension === 'diameter' ? 1 + fraction : 1);
    const spacingM = spacingAtM(sizes) * (dimension === 'spacing' ? 1 + fraction : 1);
    return { ...sizes, diameterM, pitchDeg: pitchForSpacingDeg(diameterM, spacingM) };
  }
  const built = { ...resize(antenna), ...(antenna.profile && { profile: antenna.profile.map(resize) }) };
  if (!antenna.dielectrics) return built;
  // Each dielectric part keeps its wall thickness, and its position relative to the nearest turn and to the tip.
  const [before, after] = [windingOf(antenna), windingOf(built)];
  const dielectrics = antenna.dielectrics.map((part) => {
    const shiftDiameter = (diameterM: number): number => {
      const side = diameterM < before.diametersM[1] ? 0 : 1;
      const shiftedM = diameterM + after.diametersM[side] - before.diametersM[side];
      return diameterM === 0 ? 0 : Math.max(shiftedM, antenna.boomDiameterM ?? 0);
    };
    return {
      ...part,
      innerDiameterM: shiftDiameter(part.innerDiameterM),
      outerDiameterM: shiftDiameter(part.outerDiameterM),
      lengthM: (part.lengthM * after.end.heightM) / before.end.heightM,
    };
  });
  return { ...built, dielectrics };
}

export type BuildErrorKind = 'diameter' | 'height' | 'width' | 'depth' | 'plastic';

/** The antennas that result from each kind of build error. 'plastic' is the uncertainty in the dielectric. */
export function antennasWithErrors(design: Design): [BuildErrorKind, Antenna[]][] {
  const antenna = antennaOf(design);
  const { feedHeightM } = sizesOf(design);
  const withErrors = (size: BuildError['dimension']): Antenna[] =>
    buildErrorsOf(antenna)
      .filter(({ dimension }) => dimension === size)
      .map((error) => withBuildError(antenna, error));
  const variants: [BuildErrorKind, Antenna[]][] = [
    ['diameter', withErrors('diameter')],
    [
      'height',
      SIGNS.map((sign) => antennaOf({ ...design, feedHeightM: feedHeightM + sign * HEIGHT_ERROR_M })),
    ],
    ['width', withErrors('width')],
    ['depth', withErrors('depth')],
  ];
  if (hasDielectric(design)) variants.push(['plastic', antennasAtPermittivityLimits(design)]);
  return variants.filter(([, antennas]) => antennas.length > 0);
}

export const BEND_ERRORS = ['higher', 'lower', 'longer', 'shorter'] as const;
export const MATCH_ERRORS = [...BEND_ERRORS, 'wider', 'narrower'] as const;
export type MatchError = (typeof MATCH_ERRORS)[number];
export type MatchDimension = 'gap' | 'length' | 'width';

/** The dimension that a match error affects, and the signed change in it. */
export function sizeErrorOf(
  error: MatchError,
  magnitudeM = MATCH_ERROR_M,
): { size: MatchDimension; errorM: number } {
  const index = MATCH_ERRORS.indexOf(error);
  return {
    size: (['gap', 'length', 'width'] as const)[Math.floor(index / 2)]!,
    errorM: SIGNS[index % 2]! * magnitudeM,
  };
}

/** The new length, in turns, of a first section of `turns` turns whose wire is made longer by `errorM`. */
const addLength = (design: Design, turns: number, errorM: number): number =>
  turns * (1 + errorM / windingOfDesign(design).at(turns).distanceM);

/** Applies one of `BEND_ERRORS`. Returns null if the bend's height or length would not be positive. */
export function withBendError(
  design: Design,
  bend: Bend,
  error: MatchError,
  magnitudeM?: number,
): Design | null {
  const { size, errorM } = sizeErrorOf(error, magnitudeM);
  const built =
    size === 'gap'
      ? { ...bend, startHeightM: bend.startHeightM + errorM, endHeightM: bend.endHeightM + errorM }
      : { ...bend, turns: addLength(design, bend.turns, errorM) };
  return built.startHeightM > 0 && built.turns > 0 ? withBend(design, built) : null;
}

/**
 * An error in the gap moves the wire together with the strip. An error in length or width changes only the strip.
 * Returns null if no strip would be left.
 */
export function withStripError(design: Design, error: MatchError, magnitudeM?: number): Design | null {
  const { size, errorM } = sizeErrorOf(error, magnitudeM);
  const { stripTurns, stripWidthM, stripEndWidthM } = design;
  if (size === 'gap') return { ...design, feedHeightM: sizesOf(design).feedHeightM + errorM };
  const built =
    size === 'length'
      ? { ...design, stripTurns: addLength(design, stripTurns, errorM) }
      : {
          ...design,
          stripWidthM: stripWidthM + errorM,
          stripEndWidthM: stripEndWidthM === null ? null : Math.max(0, stripEndWidthM + errorM),
        };
  return built.stripTurns > 0 && built.stripWidthM > 0 ? built : null;
}
