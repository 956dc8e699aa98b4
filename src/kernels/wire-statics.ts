// The static part of the wire's kernel, 1/R, which holds the singularity and is the same at every frequency.
import {
  tangentDot,
  distanceBetween,
  deltaRhoOf,
  phiAt,
  rhoAt,
  riseAt,
  deltaPhiOf,
  widthOf,
  zAt,
} from './curve';
import {
  addTo,
  splat,
  entry,
  first,
  mac,
  mul,
  pair,
  phasor,
  real,
  second,
  setReal,
  loadSplat,
} from './lanes';
import { integrateNear } from './near-rule';
import { GAUSS4, scaledLagrange } from './rules';

let one: usize, other: usize, out: usize;
let side: f64, radius: f64, coatRadius: f64, boundFraction: f64;

/**
 * The exact kernel of a tube: the mean of 1/R between two rings of radius a whose centres are s = √`squared` apart.
 * This is a complete elliptic integral, equal to the reciprocal of an arithmetic-geometric mean:
 *   (1/2π) ∮ dφ / √(s² + 4a² sin²(φ/2)) = 1 / AGM(√(s² + 4a²), s).
 * For s > 20a, sin² is replaced by its mean of 1/2.
 */
function tubeKernel(squared: f64, a: f64): f64 {
  if (squared > 400 * a * a) return 1 / Math.sqrt(squared + 2 * a * a);
  let high = Math.sqrt(squared + 4 * a * a);
  let low = Math.sqrt(squared);
  while (high - low > 1e-3 * high && low > 0) {
    const mean = (high + low) / 2;
    low = Math.sqrt(high * low);
    high = mean;
  }
  return 2 / (high + low);
}

/**
 * Returns the kernels for charge and for current. By Gauss's law, insulation leaves 1/ε of the charge at the metal's
 * radius a, and puts the rest on its outer surface at b: G = G_a + (1 − 1/ε) (G_b − G_a). The kernel for current is G_a
 * times the dot product of the tangents.
 */
// @inline
function kernels(squared: f64, tangentProduct: f64): v128 {
  const bare = tubeKernel(squared, radius);
  return pair(
    boundFraction > 0 ? bare + boundFraction * (tubeKernel(squared, coatRadius) - bare) : bare,
    bare * tangentProduct,
  );
}

/**
 * The size in bytes of one quadrature point, of which each span has four. A point holds x, y, z, the tangent and a
 * weight, and then, from double 8 onwards, the four values of `scaledLagrange`.
 */
const POINT = 96;
const HERE = memory.data(4 * POINT, 16);
const THERE = memory.data(4 * POINT, 16);

/** Distributes n0 to n3, the values for the second span's nodes, from `point` to the first span's nodes. */
// @inline
function scatter(point: usize, n0: v128, n1: v128, n2: v128, n3: v128): void {
  for (let a = 0; a < 4; a++) {
    const weight = loadSplat(point + 64 + 8 * a);
    addTo(out + 64 * a, mul(weight, n0));
    addTo(out + 64 * a + 16, mul(weight, n1));
    addTo(out + 64 * a + 32, mul(weight, n2));
    addTo(out + 64 * a + 48, mul(weight, n3));
  }
}

function atPoint(x: f64, y: f64, weight: f64): void {
  const distance = distanceBetween(one, x, other, y, side);
  const tangentProduct = tangentDot(one, x, other, y, side) / (widthOf(one) * widthOf(other));
  const value = mul(splat(weight), kernels(distance * distance, tangentProduct));
  scaledLagrange(GAUSS4, 4, x, HERE + 64);
  scaledLagrange(GAUSS4, 4, y, THERE + 64);
  scatter(
    HERE,
    mul(value, loadSplat(THERE + 64)),
    mul(value, loadSplat(THERE + 72)),
    mul(value, loadSplat(THERE + 80)),
    mul(value, loadSplat(THERE + 88)),
  );
}

function findPoints(span: usize, from: f64, part: f64, mirror: f64, to: usize): void {
  for (let i = 0; i < 4; i++, to += POINT) {
    const x = from + part * real(GAUSS4, i);
    const rotation = phasor(phiAt(span, x));
    const rho = rhoAt(span, x);
    const outward = deltaRhoOf(span) / widthOf(span);
    const azimuthal = (rho * deltaPhiOf(span)) / widthOf(span);
    setReal(to, 0, rho * first(rotation));
    setReal(to, 1, rho * second(rotation));
    setReal(to, 2, mirror * zAt(span, x));
    setReal(to, 3, outward * first(rotation) - azimuthal * second(rotation));
    setReal(to, 4, outward * second(rotation) + azimuthal * first(rotation));
    setReal(to, 5, (mirror * riseAt(span, x)) / widthOf(span));
    setReal(to, 6, part * real(GAUSS4, 4 + i));
    scaledLagrange(GAUSS4, 4, x, to + 64);
  }
}

function overCell(x: f64, dx: f64, y: f64, dy: f64): void {
  findPoints(one, x, dx, 1, HERE);
  findPoints(other, y, dy, side, THERE);
  for (let p = HERE; p < HERE + 4 * POINT; p += POINT) {
    let n0 = splat(0),
      n1 = splat(0),
      n2 = splat(0),
      n3 = splat(0);
    for (let q = THERE; q < THERE + 4 * POINT; q += POINT) {
      const horizontal = f64x2.sub(entry(p, 0), entry(q, 0));
      const rise = real(p, 2) - real(q, 2);
      const squared =
        first(horizontal) * first(horizontal) + second(horizontal) * second(horizontal) + rise * rise;
      const tangentProduct = real(p, 3) * real(q, 3) + real(p, 4) * real(q, 4) + real(p, 5) * real(q, 5);
      const value = mul(splat(real(p, 6) * real(q, 6)), kernels(squared, tangentProduct));
      n0 = mac(n0, value, loadSplat(q + 64));
      n1 = mac(n1, value, loadSplat(q + 72));
      n2 = mac(n2, value, loadSplat(q + 80));
      n3 = mac(n3, value, loadSplat(q + 88));
    }
    scatter(p, n0, n1, n2, n3);
  }
}

/**
 * For two close spans, adds 4 × 4 effective values of the static kernel at the Gauss nodes, chosen so that the ordinary
 * Gauss rule gives the exact integral. Each value is a pair: the kernel for charge, and the kernel for current.
 */
export function nearWireStatics(
  a: usize,
  b: usize,
  mirror: f64,
  wire: f64,
  coat: f64,
  bound: f64,
  to: usize,
): void {
  one = a;
  other = b;
  side = mirror;
  radius = wire;
  coatRadius = coat;
  boundFraction = bound;
  out = to;
  integrateNear(a, b, mirror, wire, atPoint, overCell);
}
