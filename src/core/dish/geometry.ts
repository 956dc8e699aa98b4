// The geometry of a paraboloid. The rays from the focus to any planar rim, offset or not, form a circular cone.
// With focal length f, a ray at θ from the axis meets the dish after r = f / cos²(θ/2), at 2f tan(θ/2) from the axis.
// This is the parabola ρ² = 4fz in polar form, so a centre-fed dish of diameter D has the depth D²/16f.
import type { DishDescription } from '../design/design.ts';
import { toDb, toDegrees, toRadians, within } from '../numbers.ts';
import { formatLength, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { DISH_LIMITS } from './dish.ts';

export interface Optics {
  /** The half-angle of the rim's cone. The feed points along the axis of this cone. */
  rimDeg: number;
  /** The angle between the paraboloid's axis and the cone's axis. It is zero unless the dish is offset. */
  tiltDeg: number;
  /** The focal length, or null if the size of the dish is unknown. */
  focalM: number | null;
}

/** The angle θ from the axis to the rim, seen from the focus: tan(θ/2) = D/4f. */
export const rimAngleDeg = (focalRatio: number): number => toDegrees(2 * Math.atan(1 / (4 * focalRatio)));

/** The space loss, 20 log(r/f) = 20 log(2/(1 + cos θ)). The field falls as 1/r, and the rim is further away than the vertex. */
export const spaceLossDb = (angleDeg: number): number => 2 * toDb(2 / (1 + Math.cos(toRadians(angleDeg))));

/**
 * A rim of width W and height H is tilted by β, where cos β = W/H. Its centre is then 2f tan β from the axis, and the
 * maximum depth is W² cos β / 16f. So the focus sees the top and the bottom of the rim at tan(θ/2) = tan β ± W/4f.
 */
export function opticsOf({ diameterM, depthM, heightM, focalRatio }: DishDescription): Optics {
  if (!diameterM || !depthM)
    return { rimDeg: rimAngleDeg(focalRatio), tiltDeg: 0, focalM: diameterM && focalRatio * diameterM };
  const aspectRatio = Math.max(1, (heightM ?? 0) / diameterM);
  const focalM = diameterM ** 2 / (16 * depthM * aspectRatio);
  const [centre, half] = [Math.sqrt(aspectRatio ** 2 - 1), diameterM / (4 * focalM)];
  const [top, bottom] = [Math.atan(centre + half), Math.atan(centre - half)];
  return { rimDeg: toDegrees(top - bottom), tiltDeg: toDegrees(top + bottom), focalM };
}

/** Returns f/D. For an offset dish, this is the f/D of a centre-fed dish with the same rim angle. */
export function focalRatioOf(dish: DishDescription): number {
  const { diameterM, depthM, heightM, focalRatio } = dish;
  if (!diameterM || !depthM) return focalRatio;
  return heightM ? 1 / (4 * Math.tan(toRadians(opticsOf(dish).rimDeg) / 2)) : diameterM / (16 * depthM);
}

/** The distances from the focus to the nearest and the furthest points of the rim. */
export function rimDistancesM({ rimDeg, tiltDeg }: Optics, focalM: number): [number, number] {
  const at = (angleDeg: number): number => focalM / Math.cos(toRadians(angleDeg) / 2) ** 2;
  return [at(tiltDeg - rimDeg), at(tiltDeg + rimDeg)];
}

/** Returns an error message if the measurements do not describe a dish that can be fed, or null if they do. */
export function dishProblem(dish: DishDescription): string | null {
  const { diameterM, depthM, heightM } = dish;
  if (heightM) {
    if (!diameterM || !depthM) return 'An offset dish needs its width and its depth as well as its height.';
    if (heightM < diameterM)
      return 'The height is less than the width. Enter the rim’s longer axis as the height.';
  }
  const focalRatio = focalRatioOf(dish);
  if (within(focalRatio, DISH_LIMITS.focalRatio)) return null;
  const given = heightM ? 'These measurements' : 'This diameter and depth';
  return `${given} give an f/D of ${trimmed(focalRatio, 3)}, outside the supported range of ${DISH_LIMITS.focalRatio.join(' to ')}.`;
}

/** A phrase such as "900 mm offset dish with f/D 0.6". */
export function describeDish(dish: DishDescription, unit: LengthUnit): string {
  const size = dish.diameterM && formatLength(dish.diameterM, unit);
  const name = [size, opticsOf(dish).tiltDeg > 0 && 'offset', dish.isGrid && 'grid', 'dish'];
  return `${name.filter(Boolean).join(' ')} with f/D ${trimmed(focalRatioOf(dish), 3)}`;
}
