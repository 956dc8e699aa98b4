// The wire's reaction with itself or its image: the electric-field integral equation in mixed-potential form.
// A current I = Σ I_j f_j along the tangent t has the charge −I′/jω, and makes the field −jωA − ∇Φ, with
//   A = (μ₀/4π) ∫ I t G ds,   Φ = −(1/4πjωε₀) ∫ I′ G ds,   G = e^(−jkR)/R.
// Test that with f_i (Galerkin), move ∇ onto f_i by parts, and put ωμ₀ = kη and ωε₀ = k/η:
//   M_ij = ∬ (k f_i f_j t_i·t_j − f_i′ f_j′ / k) G ds_i ds_j.
// Lengths are in units of the winding's starting radius, so k = C/λ at that radius.
// With the time convention e^(jωt), Z = j (η/4π) M in ohms.
// Current is taken as uniform round the wire, which fails for a wire that is electrically thick or near other metal.
//
// M is built from a 4 × 4 block for each pair of spans. A span's nodes are 56 doubles: x, y, z and the tangent's x, y,
// z, each for the four nodes; then the functions' values and then their slopes, at [4 · node + function], multiplied
// by the node's quadrature weight.
import {
  add,
  addTo,
  splat,
  cosine,
  entry,
  firsts,
  halfTurnsOf,
  integer,
  mac,
  mul,
  ones,
  reducedAngle,
  seconds,
  setEntry,
  sine,
  loadSplat,
  sub,
} from './lanes';

const NODES: usize = 448;
const VALUES: usize = 192;
const SLOPES: usize = 320;
const BLOCK: usize = 256;
/** At [8a + b] for current and [8a + 4 + b] for charge, between nodes a and b. */
const KERNEL = memory.data(512, 16);

/**
 * k t_i·t_j G and −G/k between the Gauss nodes of two spans, where d is the distance between nodes on the wire's axis:
 *   G = (e^(−jkd) − 1)/d + K,   K = mean over ψ of 1/√(d² + 4a² sin²(ψ/2)) ≈ 1/d − a²/d³.
 * Only the static part K depends on the wire's radius a, so terms in (ka)² are lost. `near` has K for close spans, and
 * other spans use the binomial series. Insulation of outer radius b moves 1 − 1/ε of the charge out to b. This reduces
 * the charge's K by a further `coatTerm`/d³, where `coatTerm` = (1 − 1/ε)(b² − a²).
 */
function fillKernel(
  one: usize,
  other: usize,
  near: usize,
  k: f64,
  side: f64,
  radiusSquared: f64,
  coatTerm: f64,
): void {
  // The image's current and charge are both the negative of the mirrored wire's.
  const currentScale = splat(side * k);
  const chargeScale = splat(-side / k);
  for (let node = 0; node < 16; node += 2) {
    const p = one + 8 * (node >> 2);
    const q = other + 8 * (node & 3);
    const dx = sub(loadSplat(p), entry(q, 0));
    const dy = sub(loadSplat(p + 32), entry(q, 2));
    const dz = sub(loadSplat(p + 64), mul(splat(side), entry(q, 4)));
    const horizontal = mac(mul(loadSplat(p + 96), entry(q, 6)), loadSplat(p + 128), entry(q, 8));
    const tangentProduct = mac(horizontal, loadSplat(p + 160), mul(splat(side), entry(q, 10)));
    const distance = add(f64x2.sqrt(mac(mac(mul(dx, dx), dy, dy), dz, dz)), splat(1e-30));
    const inverse = f64x2.div(ones(), distance);
    const phase = mul(splat(k), distance);
    const halfTurns = halfTurnsOf(phase);
    const reduced = reducedAngle(phase, halfTurns);
    const smooth = mul(sub(cosine(reduced, halfTurns), ones()), inverse);
    const imaginary = mul(f64x2.neg(sine(reduced, halfTurns)), inverse);
    let charge: v128, current: v128;
    if (near) {
      charge = add(smooth, firsts(entry(near, node), entry(near, node + 1)));
      current = mac(seconds(entry(near, node), entry(near, node + 1)), smooth, tangentProduct);
    } else {
      const cube = mul(inverse, mul(inverse, inverse));
      const whole = mac(add(smooth, inverse), splat(-radiusSquared), cube);
      charge = mac(whole, splat(-coatTerm), cube);
      current = mul(whole, tangentProduct);
    }
    const currentIm = mul(imaginary, tangentProduct);
    const at = 8 * (node >> 2) + (node & 3);
    setEntry(KERNEL, at, mul(currentScale, firsts(current, currentIm)));
    setEntry(KERNEL, at + 1, mul(currentScale, seconds(current, currentIm)));
    setEntry(KERNEL, at + 4, mul(chargeScale, firsts(charge, imaginary)));
    setEntry(KERNEL, at + 5, mul(chargeScale, seconds(charge, imaginary)));
  }
}

/** Σ over nodes of four complex values times one function's entries in a table. */
// @inline
function sumOverNodes(v0: v128, v1: v128, v2: v128, v3: v128, table: usize): v128 {
  return add(
    mac(mul(v0, loadSplat(table)), v1, loadSplat(table + 32)),
    mac(mul(v2, loadSplat(table + 64)), v3, loadSplat(table + 96)),
  );
}
// @inline
function row(at: i32, table: usize): v128 {
  return sumOverNodes(
    entry(KERNEL, at),
    entry(KERNEL, at + 1),
    entry(KERNEL, at + 2),
    entry(KERNEL, at + 3),
    table,
  );
}

/** Writes Aᵀ K B for current plus the same for charge, with A and B the two spans' tables. */
function project(one: usize, other: usize, block: usize): void {
  for (let j = 0; j < 4; j++) {
    const values = other + VALUES + 8 * j;
    const slopes = other + SLOPES + 8 * j;
    const c0 = row(0, values),
      c1 = row(8, values),
      c2 = row(16, values),
      c3 = row(24, values);
    const q0 = row(4, slopes),
      q1 = row(12, slopes),
      q2 = row(20, slopes),
      q3 = row(28, slopes);
    for (let i = 0; i < 4; i++)
      setEntry(
        block,
        4 * i + j,
        add(
          sumOverNodes(c0, c1, c2, c3, one + VALUES + 8 * i),
          sumOverNodes(q0, q1, q2, q3, one + SLOPES + 8 * i),
        ),
      );
  }
}

/** Adds a block that straddles M's diagonal. For two different spans, the block's transpose is added as well. */
function addAcrossDiagonal(block: usize, M: usize, size: i32, top: i32, left: i32, isSame: bool): void {
  for (let at = 0; at < 16; at++) {
    const i = top + (at >> 2);
    const j = left + (at & 3);
    const count: f64 = isSame ? (i >= j ? 1 : 0) : i == j ? 2 : 1;
    addTo(M + ((<usize>(max(i, j) * size + min(i, j))) << 4), mul(splat(count), entry(block, at)));
  }
}

/**
 * Adds the reaction at wavenumber k to the lower triangle of M. `firstOf` has each span's first function.
 * `blockOf` and `nearOf` are those of `SpanPairs` in wire-pairs.ts, and `statics` has a block for each near pair.
 */
export function addWireReaction(
  nodes: usize,
  firstOf: usize,
  spanCount: i32,
  blockOf: usize,
  nearOf: usize,
  statics: usize,
  blocks: usize,
  side: f64,
  radiusSquared: f64,
  coatTerm: f64,
  k: f64,
  M: usize,
  size: i32,
): void {
  for (let one = 0, pair = 0, filled = 0; one < spanCount; one++) {
    const top = integer(firstOf, one);
    for (let other = 0; other <= one; other++, pair++) {
      const index = integer(blockOf, pair);
      let block = blocks + BLOCK * index;
      if (index == 0 || index > filled) {
        const near = integer(nearOf, pair);
        const here = nodes + NODES * one;
        const there = nodes + NODES * other;
        fillKernel(here, there, near < 0 ? 0 : statics + BLOCK * near, k, side, radiusSquared, coatTerm);
        project(here, there, block);
        filled = max(filled, index);
      }
      const left = integer(firstOf, other);
      if (top - left <= 3) {
        addAcrossDiagonal(block, M, size, top, left, one == other);
        continue;
      }
      for (
        let i = 0, at = M + ((<usize>(top * size + left)) << 4);
        i < 4;
        i++, at += (<usize>size) << 4, block += 64
      ) {
        addTo(at, entry(block, 0));
        addTo(at + 16, entry(block, 1));
        addTo(at + 32, entry(block, 2));
        addTo(at + 48, entry(block, 3));
      }
    }
  }
}
