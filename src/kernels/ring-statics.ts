// The harmonics of 1/R between coaxial rings, for segments that are too close for the midpoint rule.
// Results are at [(3a + b) · harmonics + n], for rings a and b.
import { deltaRhoOf, lengthOf, rhoAt, riseAt, zAt } from './curve';
import { real, setReal } from './lanes';
import { cellByPoints, integrateNear } from './near-rule';
import { GAUSS3, GAUSS5, scaledLagrange } from './rules';

let one: usize, other: usize, out: usize;
let side: f64;
let harmonics: i32;
const HARMONICS = memory.data(160);
const AT_X = memory.data(24);
const AT_Y = memory.data(24);
const NODE_WEIGHTS = memory.data(72);

/**
 * g_n = (1/2π) ∮ cos nφ / R dφ, with R² = 2ρρ′ (χ − cos φ) and χ = 1 + ((ρ − ρ′)² + Δz²) / 2ρρ′. It equals
 * Q_(n−1/2)(χ) / π√(ρρ′), where Q is the Legendre function of the second kind. Let A be the arithmetic-geometric mean
 * of the maximum and minimum R, and c_i half the difference of the two terms that enter step i = 1, 2, …. Then
 *   g₀ = 1/A,   g₁ = Σ 2^(i−1) c_i² / (2ρρ′ A),   (2n + 1) g_(n+1) = 4nχ g_n − (2n − 1) g_(n−1).
 */
function staticHarmonics(rhoA: f64, rhoB: f64, dz: f64, count: i32, to: usize): void {
  const product = rhoA * rhoB;
  const nearSquared = (rhoA - rhoB) * (rhoA - rhoB) + dz * dz;
  let high = Math.sqrt(nearSquared + 4 * product);
  let low = Math.sqrt(nearSquared);
  let sum: f64 = 0;
  for (let power: f64 = 1, half = high; half > 1e-8 * high && low > 0; power *= 2) {
    half = (high - low) / 2;
    low = Math.sqrt(high * low);
    high -= half;
    sum += power * half * half;
  }
  const chi = 1 + nearSquared / (2 * product);
  const ratio = chi + Math.sqrt(chi * chi - 1);
  setReal(to, 0, 1 / high);
  setReal(to, 1, sum / (2 * product * high));
  // The recurrence loses digits as fast as the harmonics decay, so negligible harmonics are set to zero.
  let growth = 2 * chi;
  for (let n = 1; n < count - 1; n++) {
    growth *= ratio;
    setReal(
      to,
      n + 1,
      growth > 1e6 ? 0 : (4 * n * chi * real(to, n) - (2 * n - 1) * real(to, n - 1)) / (2 * n + 1),
    );
  }
}

/** Writes the static harmonics between the Gauss nodes of two segments. */
export function nodeRingStatics(a: usize, b: usize, mirror: f64, count: i32, to: usize): void {
  for (let pair = 0; pair < 9; pair++) {
    const x = real(GAUSS3, pair / 3);
    const y = real(GAUSS3, pair % 3);
    staticHarmonics(rhoAt(a, x), rhoAt(b, y), zAt(a, x) - mirror * zAt(b, y), count, to + 8 * pair * count);
  }
}

function addNodeWeights(x: f64, y: f64, weight: f64): void {
  scaledLagrange(GAUSS3, 3, x, AT_X);
  scaledLagrange(GAUSS3, 3, y, AT_Y);
  for (let a = 0; a < 3; a++)
    for (let b = 0; b < 3; b++)
      setReal(
        NODE_WEIGHTS,
        3 * a + b,
        real(NODE_WEIGHTS, 3 * a + b) + weight * real(AT_X, a) * real(AT_Y, b),
      );
}

/** Adds the harmonics between two rings to each pair of nodes, weighted by `NODE_WEIGHTS`, and clears those weights. */
function gather(rhoA: f64, rhoB: f64, rise: f64): void {
  staticHarmonics(rhoA, rhoB, rise, harmonics, HARMONICS);
  for (let pair = 0, at = 0; pair < 9; pair++) {
    for (let n = 0; n < harmonics; n++, at++)
      setReal(out, at, real(out, at) + real(NODE_WEIGHTS, pair) * real(HARMONICS, n));
    setReal(NODE_WEIGHTS, pair, 0);
  }
}

function atPoint(x: f64, y: f64, weight: f64): void {
  addNodeWeights(x, y, weight);
  gather(rhoAt(one, x), rhoAt(other, y), zAt(one, x) - side * zAt(other, y));
}

/**
 * Between two vertical segments, the kernel depends only on the difference in height. The outer integral is over that
 * difference, in panels that shrink towards zero. The inner integral is along the line of the unit square on which the
 * difference is constant.
 */
function integrateVertical(): void {
  const start = zAt(one, 0) - side * zAt(other, 0);
  const alongX = riseAt(one, 0);
  const alongY = -side * riseAt(other, 0);
  const finest = max(abs(rhoAt(one, 0) - rhoAt(other, 0)), 1e-5 * min(lengthOf(one), lengthOf(other)));
  const lowest = start + min(0, alongX) + min(0, alongY);
  const highest = lowest + abs(alongX) + abs(alongY);
  for (let from = lowest; from < highest - 1e-12;) {
    let to = min(highest, from >= 0 ? max(finest, 3.5 * from) : from < -finest ? from / 3.5 : 0);
    // The line's length has a kink where it passes a corner of the square.
    if (from < lowest + abs(alongX) - 1e-12) to = min(to, lowest + abs(alongX));
    if (from < lowest + abs(alongY) - 1e-12) to = min(to, lowest + abs(alongY));
    for (let node = 0; node < 5; node++) {
      const rise = from + (to - from) * real(GAUSS5, node);
      const atBottom = (rise - start) / alongX;
      const atTop = (rise - start - alongY) / alongX;
      const left = max(0, min(atBottom, atTop));
      const run = min(1, max(atBottom, atTop)) - left;
      for (let i = 0; i < 3; i++) {
        const x = left + run * real(GAUSS3, i);
        addNodeWeights(
          x,
          (rise - start - x * alongX) / alongY,
          ((to - from) * real(GAUSS5, 5 + node) * run * real(GAUSS3, 3 + i)) / abs(alongY),
        );
      }
      gather(rhoAt(one, 0), rhoAt(other, 0), rise);
    }
    from = to;
  }
}

/** Adds effective harmonics at the Gauss nodes, chosen so that the ordinary Gauss rule gives the exact integral. */
export function nearRingStatics(a: usize, b: usize, mirror: f64, count: i32, to: usize): void {
  one = a;
  other = b;
  side = mirror;
  harmonics = count;
  out = to;
  if (deltaRhoOf(a) == 0 && deltaRhoOf(b) == 0) integrateVertical();
  else integrateNear(a, b, mirror, rhoAt(a, 0.5), atPoint, cellByPoints);
}
