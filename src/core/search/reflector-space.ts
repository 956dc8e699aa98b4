// The search space for reflectors within a maximum width. The three coordinates, each from 0 to 1, set the rim diameter,
// the base diameter and the depth.
import type { Antenna, Reflector } from '../antenna/antenna.ts';
import { feedDiameterM } from '../antenna/conductor.ts';
import { REFLECTOR_LIMITS_WL, REFLECTOR_MARGIN, shapeOf } from '../antenna/reflector.ts';
import { windingOf } from '../antenna/winding.ts';
import { wavelengthM } from '../helix.ts';
import { clamp } from '../numbers.ts';
import { roundSizeM, type LengthUnit } from '../units/length.ts';
import type { Vector } from './evolution.ts';
import { bandWithMargin, type WindingProblem } from './winding-problem.ts';

export const REFLECTOR_DIMENSIONS = 3;
/** A wall lower than this many wavelengths is not worth making, so the reflector becomes a disc. */
const MIN_DEPTH_WL = 0.02;
/**
 * The fraction of the solver's size limits that a reflector may use: a rim of 5.2 λ and a depth of 3.25 λ. The page
 * sweeps to well above the band, and the reflector must still be solvable there.
 */
const FRACTION_OF_LIMITS = 0.65;
/** The rim is limited to this many wavelengths plus this multiple of the allowed depth. A wider rim adds only ripple. */
const USEFUL_RIM = { wavelengths: 2, depths: 2 };

/**
 * The starting reflectors, in wavelengths, before the size limits are applied: a disc, a shallow cup, a cone around the
 * first turns, and a horn around the whole winding. In a horn, the best winding may be much shorter than the wall.
 */
const KINDS = [
  { rim: 1, base: 1, depth: 0, isHorn: false },
  { rim: 1.6, base: 1.2, depth: 0.15, isHorn: false },
  { rim: 2.6, base: 0.95, depth: 0.7, isHorn: false },
  { rim: 4, base: 0.8, depth: 3, isHorn: true },
];

/** The minimum reflector width for a winding and its dielectric parts. */
export const widthNeededM = (antenna: Antenna): number =>
  1.001 *
  REFLECTOR_MARGIN *
  Math.max(
    windingOf(antenna).diametersM[1] + feedDiameterM(antenna),
    ...(antenna.dielectrics ?? []).map(({ outerDiameterM }) => outerDiameterM),
  );

export interface ReflectorSpace {
  reflectorAt: (point: Vector, antenna: Antenna) => Reflector;
  /** The starting point for each kind of reflector, sized for the given winding. */
  startsFor: (antenna: Antenna) => { point: Vector; isHorn: boolean }[];
}

export function reflectorSpaceOf(problem: WindingProblem, widestM: number): ReflectorSpace {
  const lambdaM = wavelengthM((problem.lowHz + problem.highHz) / 2);
  const limitM = FRACTION_OF_LIMITS * wavelengthM(bandWithMargin(problem)[1]);

  function sizeLimitsOf(antenna: Antenna): { minM: number; maxM: number; maxDepthM: number } {
    // Only the highest-gain goal may use the full length for the wall. Otherwise the wall is no taller than the winding.
    const tallestM = problem.objective.kind === 'gain' ? problem.longestM : windingOf(antenna).end.heightM;
    const maxDepthM = Math.min(tallestM, problem.longestM, REFLECTOR_LIMITS_WL.depth * limitM);
    const usefulM = USEFUL_RIM.wavelengths * lambdaM + USEFUL_RIM.depths * maxDepthM;
    const maxM = Math.min(widestM, usefulM, REFLECTOR_LIMITS_WL.width * limitM);
    return { minM: Math.min(widthNeededM(antenna), maxM), maxM, maxDepthM };
  }

  return {
    reflectorAt([rim, base, depth], antenna) {
      const { minM, maxM, maxDepthM } = sizeLimitsOf(antenna);
      const rimDiameterM = maxM - (1 - rim!) * (maxM - minM);
      const diameterM = rimDiameterM - (1 - base!) * (rimDiameterM - minM);
      const depthM = depth! ** 2 * maxDepthM;
      return depthM < MIN_DEPTH_WL * lambdaM
        ? { kind: 'disc', diameterM: rimDiameterM }
        : { kind: 'cup', diameterM, rimDiameterM, depthM };
    },
    startsFor(antenna) {
      const { minM, maxM, maxDepthM } = sizeLimitsOf(antenna);
      const fraction = (sizeM: number, toM: number): number =>
        toM > minM ? clamp((sizeM - minM) / (toM - minM), [0, 1]) : 1;
      return KINDS.map(({ rim, base, depth, isHorn }) => {
        const rimM = Math.min(rim * lambdaM, maxM);
        const baseM = Math.min(base * lambdaM, 0.85 * rimM);
        const depthCoordinate = Math.sqrt(Math.min(1, (depth * lambdaM) / maxDepthM));
        return { point: [fraction(rimM, maxM), fraction(baseM, rimM), depthCoordinate], isHorn };
      });
    },
  };
}

/** Rounds each size of a reflector to a step of about `fraction` of that size, within the maximum width and length. */
export function roundedReflector(
  reflector: Reflector,
  { widestM = Infinity, longestM }: WindingProblem,
  fraction: number,
  unit: LengthUnit,
): Reflector {
  const shape = shapeOf(reflector);
  const round = (sizeM: number, maxM: number): number => Math.min(roundSizeM(sizeM, fraction, unit), maxM);
  const rimDiameterM = round(shape.rimDiameterM, widestM);
  if (!shape.hasWall) return { kind: 'disc', diameterM: rimDiameterM };
  const diameterM = round(shape.baseDiameterM, rimDiameterM);
  return { kind: 'cup', diameterM, rimDiameterM, depthM: round(shape.depthM, longestM) };
}
