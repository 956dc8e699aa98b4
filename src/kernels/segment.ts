// The memory layout of a segment of a surface of revolution. It holds a curve (see curve.ts), then the radii and the
// heights of its three rings, and then four integers: the number of basis functions, the number of modes, and the
// addresses of the functions' indices and weights. A function's weights in one mode are twelve doubles: J_ρ, J_z, J_φ
// and the divergence q on each ring, multiplied by that ring's quadrature weight.
import { integer, real } from './lanes';

export const SEGMENT: usize = 144;
export const WEIGHTS: usize = 96;

// @inline
export function ringRho(segment: usize, ring: i32): f64 {
  return real(segment, 10 + ring);
}
// @inline
export function ringZ(segment: usize, ring: i32): f64 {
  return real(segment, 13 + ring);
}
// @inline
export function functionCount(segment: usize): i32 {
  return integer(segment, 32);
}
// @inline
export function modeCount(segment: usize): i32 {
  return integer(segment, 33);
}
// @inline
export function functionOf(segment: usize, member: i32): i32 {
  return integer(integer(segment, 34), member);
}
// @inline
export function weightsOf(segment: usize, mode: i32): usize {
  return integer(segment, 35) + WEIGHTS * mode * functionCount(segment);
}
