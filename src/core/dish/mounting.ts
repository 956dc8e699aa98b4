// The position of a feed in its dish, as distances that a builder can measure.
import type { DishDescription } from '../design/design.ts';
import { toRadians } from '../numbers.ts';
import { opticsOf, rimDistancesM, type Optics } from './geometry.ts';

/** A point in the dish's plane of symmetry, in metres: along the paraboloid's axis from its vertex, and above that axis. */
export type SectionPoint = readonly [along: number, above: number];

export interface Mounting {
  focalM: number;
  focus: SectionPoint;
  /** The centre of the feed's ground plane, or of the base of its cup. */
  groundPlane: SectionPoint;
  /** The point at which the feed's axis meets the dish. For a centre-fed dish, this is the vertex. */
  aimPoint: SectionPoint;
  bottomRim: SectionPoint;
  topRim: SectionPoint;
  /** The distance from the bottom of the rim, along a straight line to the top, at which the feed's axis crosses that line. */
  aimFromBottomM: number;
}

export const distanceM = (one: SectionPoint, other: SectionPoint): number =>
  Math.hypot(one[0] - other[0], one[1] - other[1]);

/** The point of the parabola ρ² = 4fz that is at the angle θ from its axis, seen from the focus: ρ = 2f tan(θ/2). */
function surfacePoint(focalM: number, angleDeg: number): SectionPoint {
  const t = Math.tan(toRadians(angleDeg) / 2);
  return [focalM * t ** 2, 2 * focalM * t];
}

/**
 * Places a feed with its phase centre at the focus. The optics must have a focal length. The feed's axis bisects the
 * angle that the rim subtends, so it divides the line across the rim in the ratio of the distances to its two ends.
 */
export function mountingIn(optics: Optics, phaseCentreM: number): Mounting {
  const { rimDeg, tiltDeg } = optics;
  const [focalM, tilt] = [optics.focalM!, toRadians(tiltDeg)];
  const [bottomRim, topRim] = [
    surfacePoint(focalM, tiltDeg - rimDeg),
    surfacePoint(focalM, tiltDeg + rimDeg),
  ];
  const [bottomM, topM] = rimDistancesM(optics, focalM);
  return {
    focalM,
    focus: [focalM, 0],
    groundPlane: [focalM + phaseCentreM * Math.cos(tilt), -phaseCentreM * Math.sin(tilt)],
    aimPoint: surfacePoint(focalM, tiltDeg),
    bottomRim,
    topRim,
    aimFromBottomM: (distanceM(bottomRim, topRim) * bottomM) / (bottomM + topM),
  };
}

/** Returns null if the size of the dish is unknown. */
export const mountingOf = (dish: DishDescription, phaseCentreM: number): Mounting | null =>
  dish.diameterM === null ? null : mountingIn(opticsOf(dish), phaseCentreM);
