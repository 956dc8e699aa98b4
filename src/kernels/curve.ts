// A curve is a span of wire or a segment of a generatrix, stored as ten doubles: its extent in the spline parameter, its
// length, ρ and Δρ, φ and Δφ, and the four coefficients of z as a cubic in the fraction x along it. Lengths are in units
// of the winding's starting radius, and φ is in radians.
import { first, phasor, real, second } from './lanes';

// @inline
export function widthOf(curve: usize): f64 {
  return real(curve, 0);
}
// @inline
export function lengthOf(curve: usize): f64 {
  return real(curve, 1);
}
// @inline
export function deltaRhoOf(curve: usize): f64 {
  return real(curve, 3);
}
// @inline
export function deltaPhiOf(curve: usize): f64 {
  return real(curve, 5);
}
// @inline
export function rhoAt(curve: usize, x: f64): f64 {
  return real(curve, 2) + x * deltaRhoOf(curve);
}
// @inline
export function phiAt(curve: usize, x: f64): f64 {
  return real(curve, 4) + x * deltaPhiOf(curve);
}
// @inline
export function zAt(curve: usize, x: f64): f64 {
  return real(curve, 6) + x * (real(curve, 7) + x * (real(curve, 8) + x * real(curve, 9)));
}
/** dz/dx. */
// @inline
export function riseAt(curve: usize, x: f64): f64 {
  return real(curve, 7) + x * (2 * real(curve, 8) + 3 * x * real(curve, 9));
}

/**
 * R² = (ρ − ρ′)² + 4ρρ′ sin²((φ − φ′)/2) + (z − z′)²: the law of cosines, in a form that stays accurate when R is
 * small. `side` is −1 if the second curve is mirrored in the ground plane.
 */
export function distanceBetween(one: usize, x: f64, other: usize, y: f64, side: f64): f64 {
  const here = rhoAt(one, x);
  const there = rhoAt(other, y);
  const rise = zAt(one, x) - side * zAt(other, y);
  const half = (phiAt(one, x) - phiAt(other, y)) / 2;
  // `phasor` has only absolute precision, so the sine of a small angle uses its series instead.
  const halfSine = abs(half) < 1e-2 ? half * (1 - (half * half) / 6) : second(phasor(half));
  return Math.sqrt((here - there) * (here - there) + 4 * here * there * halfSine * halfSine + rise * rise);
}

/**
 * The dot product of the two curves' tangents dr/dx. With t = (Δρ, ρ Δφ, dz/dx) along ρ̂, φ̂ and ẑ,
 *   t·t′ = (t_ρ t_ρ′ + t_φ t_φ′) cos ψ + (t_ρ t_φ′ − t_φ t_ρ′) sin ψ + t_z t_z′,   ψ = φ − φ′.
 */
export function tangentDot(one: usize, x: f64, other: usize, y: f64, side: f64): f64 {
  const here = rhoAt(one, x) * deltaPhiOf(one);
  const there = rhoAt(other, y) * deltaPhiOf(other);
  const turn = phasor(phiAt(one, x) - phiAt(other, y));
  return (
    (deltaRhoOf(one) * deltaRhoOf(other) + here * there) * first(turn) +
    (deltaRhoOf(one) * there - here * deltaRhoOf(other)) * second(turn) +
    side * riseAt(one, x) * riseAt(other, y)
  );
}
