// Near-singular quadrature over two curves that coincide, touch or lie close together. It subdivides the unit square into
// cells that an ordinary Gauss rule can integrate, and uses graded rules around the singular points.
import { distanceBetween, lengthOf } from './curve';
import { real } from './lanes';
import { GAUSS4, GAUSS5 } from './rules';

type PointVisitor = (x: f64, y: f64, weight: f64) => void;
type CellRule = (x: f64, dx: f64, y: f64, dy: f64) => void;

/** A cell is not subdivided further once the curves are this many cell lengths apart. */
const RESOLVED_LENGTHS: f64 = 1.5;
const MIN_CELL: f64 = 1e-4;

declare function visit(x: f64, y: f64, weight: f64): void;
function visitInHost(x: f64, y: f64, weight: f64): void {
  visit(x, y, weight);
}

// The state of the current integral is held in module variables, because AssemblyScript has no closures.
let one: usize, other: usize;
let side: f64, radius: f64;
let point: PointVisitor = visitInHost;
let cell: CellRule = cellByPoints;

/** The 4 × 4 Gauss product rule over [x, x + dx] × [y, y + dy]. */
export function cellByPoints(x: f64, dx: f64, y: f64, dy: f64): void {
  for (let i = 0; i < 4; i++)
    for (let j = 0; j < 4; j++)
      point(
        x + dx * real(GAUSS4, i),
        y + dy * real(GAUSS4, j),
        dx * dy * real(GAUSS4, 4 + i) * real(GAUSS4, 4 + j),
      );
}

/**
 * Integrates over the distance r from a singularity. The panels in r shrink towards r = 0 until they are smaller than
 * `finest`. If dx = 0, the singularity is the diagonal x = y:
 *   ∬ F = ∫₀¹ dr ∫₀^(1−r) [F(u, u + r) + F(u + r, u)] du.
 * Otherwise the singularity is the corner (x, y) of a cell with signed sides dx and dy. Duffy's transformation gives
 *   ∬ F = |dx dy| ∫₀¹ dr ∫₀^r [F(x + r dx, y + u dy) + F(x + u dx, y + r dy)] du,
 * where the inner length r cancels a singularity 1/r.
 */
function integrateSingular(x: f64, dx: f64, y: f64, dy: f64, finest: f64): void {
  for (let high: f64 = 1, isLast = false; !isLast; high /= 4) {
    isLast = high <= finest;
    for (let node = 0; node < 5; node++) {
      const t = real(GAUSS5, node);
      // In the last panel, the substitution r = t³ removes the logarithmic singularity.
      const r = high * (isLast ? t * t * t : 0.25 + 0.75 * t);
      const weight = high * real(GAUSS5, 5 + node) * (isLast ? 3 * t * t : 0.75);
      for (let i = 0; i < 4; i++) {
        const length = dx == 0 ? 1 - r : r;
        const across = length * real(GAUSS4, i);
        const pointWeight = weight * length * real(GAUSS4, 4 + i);
        if (dx == 0) {
          point(across, across + r, pointWeight);
          point(across + r, across, pointWeight);
        } else {
          point(x + dx * r, y + dy * across, abs(dx * dy) * pointWeight);
          point(x + dx * across, y + dy * r, abs(dx * dy) * pointWeight);
        }
      }
    }
  }
}

function integrateAdaptive(x: f64, dx: f64, y: f64, dy: f64): void {
  const alongX = dx * lengthOf(one);
  const alongY = dy * lengthOf(other);
  const longer = max(alongX, alongY);
  const distance = distanceBetween(one, x + dx / 2, other, y + dy / 2, side);
  if (distance >= RESOLVED_LENGTHS * longer || max(dx, dy) < MIN_CELL) return cell(x, dx, y, dy);
  for (let corner = 0; corner < 4 && longer <= 2.1 * min(alongX, alongY); corner++) {
    const atX = x + (corner & 1) * dx;
    const atY = y + (corner >> 1) * dy;
    if (distanceBetween(one, atX, other, atY, side) < 1e-7 * longer)
      return integrateSingular(
        atX,
        corner & 1 ? -dx : dx,
        atY,
        corner >> 1 ? -dy : dy,
        max(0.02, (2 * radius) / longer),
      );
  }
  if (alongX > alongY) {
    integrateAdaptive(x, dx / 2, y, dy);
    integrateAdaptive(x + dx / 2, dx / 2, y, dy);
  } else {
    integrateAdaptive(x, dx, y, dy / 2);
    integrateAdaptive(x, dx, y + dy / 2, dy / 2);
  }
}

/**
 * Integrates over curves `a` and `b`, calling `atPoint` for single points and `overCell` for regular cells. `mirror` is −1
 * for the image of `b`. At distances below `coreRadius`, the kernel must grow no faster than a logarithm.
 */
export function integrateNear(
  a: usize,
  b: usize,
  mirror: f64,
  coreRadius: f64,
  atPoint: PointVisitor,
  overCell: CellRule,
): void {
  one = a;
  other = b;
  side = mirror;
  radius = coreRadius;
  point = atPoint;
  cell = overCell;
  if (a == b && mirror > 0) integrateSingular(0, 0, 0, 0, min(1, radius / lengthOf(a)) / 3);
  else integrateAdaptive(0, 1, 0, 1);
}

/** Passes each quadrature point and its weight to the imported JavaScript function `visit`. */
export function visitNear(a: usize, b: usize, mirror: f64, coreRadius: f64): void {
  integrateNear(a, b, mirror, coreRadius, visitInHost, cellByPoints);
}
