// Complex symmetric matrices, factored as L Lᵀ (without conjugation). They are stored by rows, and every size is even,
// so the dot products are computed in 2 × 2 blocks. There is no pivoting: the caller checks the residual.
import {
  add,
  addTo,
  splat,
  entry,
  first,
  mac,
  mul,
  pair,
  second,
  setEntry,
  loadSplat,
  sub,
  times,
  timesJ,
} from './lanes';

/** a0·b0, a0·b1, a1·b0 and a1·b1, from the latest `dotPairs`. */
const DOTS = memory.data(64, 16);

/**
 * Writes the four dot products of rows a0 and a1 with rows b0 and b1 to `DOTS`. Each sum is accumulated as Σ re(a) b and
 * Σ im(a) b, which needs no shuffle in the loop.
 */
// @inline
function dotPairs(a0: usize, a1: usize, b0: usize, b1: usize, count: i32): void {
  let re00 = splat(0),
    im00 = splat(0),
    re01 = splat(0),
    im01 = splat(0);
  let re10 = splat(0),
    im10 = splat(0),
    re11 = splat(0),
    im11 = splat(0);
  for (const end = a0 + ((<usize>count) << 4); a0 < end; a0 += 16, a1 += 16, b0 += 16, b1 += 16) {
    const x = v128.load(b0);
    const y = v128.load(b1);
    let part = v128.load64_splat(a0);
    re00 = mac(re00, part, x);
    re01 = mac(re01, part, y);
    part = v128.load64_splat(a0, 8);
    im00 = mac(im00, part, x);
    im01 = mac(im01, part, y);
    part = v128.load64_splat(a1);
    re10 = mac(re10, part, x);
    re11 = mac(re11, part, y);
    part = v128.load64_splat(a1, 8);
    im10 = mac(im10, part, x);
    im11 = mac(im11, part, y);
  }
  setEntry(DOTS, 0, add(re00, timesJ(im00)));
  setEntry(DOTS, 1, add(re01, timesJ(im01)));
  setEntry(DOTS, 2, add(re10, timesJ(im10)));
  setEntry(DOTS, 3, add(re11, timesJ(im11)));
}

/** Solves for entries j and j + 1 of a row, given its dot products with L's rows j and j + 1. */
// @inline
function reduce(at: usize, dots: usize, diagonal: usize, below: usize): void {
  const one = times(sub(entry(at, 0), entry(dots, 0)), entry(diagonal, 0));
  setEntry(at, 0, one);
  setEntry(
    at,
    1,
    times(sub(sub(entry(at, 1), entry(dots, 1)), times(one, entry(below, 0))), entry(below, 1)),
  );
}

/** Forward substitution in place, x ← L⁻¹ x, on the first `count` entries of each of two rows. */
function forwardPair(L: usize, size: i32, row0: usize, row1: usize, count: i32): void {
  const step = (<usize>size) << 4;
  for (let j = 0; j < count; j += 2) {
    const row = L + j * step;
    const column = (<usize>j) << 4;
    dotPairs(row0, row1, row, row + step, j);
    reduce(row0 + column, DOTS, row + column, row + step + column);
    reduce(row1 + column, DOTS + 32, row + column, row + step + column);
  }
}

/** Forward substitution in place, x ← L⁻¹ x, on each row of X. X has an even number of rows, `stride` entries apart. */
export function forwardRows(L: usize, size: i32, X: usize, rows: i32, stride: i32): void {
  const step = (<usize>stride) << 4;
  for (let i = 0; i < rows; i += 2) forwardPair(L, size, X + i * step, X + (i + 1) * step, size);
}

/**
 * 1/√z = conj(√z)/|z|. The larger component of √z is computed as √((|z| + |Re z|)/2), which avoids cancellation. Either
 * square root may be returned.
 */
function inverseRoot(z: v128): v128 {
  const re = first(z);
  const im = second(z);
  const size = Math.sqrt(re * re + im * im);
  const larger = Math.sqrt((size + abs(re)) / 2);
  const smaller = im / (2 * larger);
  return mul(re >= 0 ? pair(larger, -smaller) : pair(smaller, -larger), splat(1 / size));
}

/**
 * Overwrites the lower triangle with L, but stores 1/L_jj on the diagonal. With sums over n < j (Cholesky),
 *   L_jj = √(M_jj − Σ L_jn²),   L_ij = (M_ij − Σ L_in L_jn) / L_jj.
 */
export function factor(L: usize, size: i32): void {
  const step = (<usize>size) << 4;
  for (let i = 0; i < size; i += 2) {
    const row = L + i * step;
    const next = row + step;
    forwardPair(L, size, row, next, i);
    dotPairs(row, next, row, next, i);
    const root = inverseRoot(sub(entry(row, i), entry(DOTS, 0)));
    const below = times(sub(entry(next, i), entry(DOTS, 2)), root);
    setEntry(row, i, root);
    setEntry(next, i, below);
    setEntry(next, i + 1, inverseRoot(sub(sub(entry(next, i + 1), entry(DOTS, 3)), times(below, below))));
  }
}

/** target += z · source. */
// @inline
function addMultiple(target: usize, z: v128, source: usize, count: i32): void {
  const turned = timesJ(z);
  for (const end = source + ((<usize>count) << 4); source < end; source += 16, target += 16)
    addTo(target, mac(mul(loadSplat(source), z), loadSplat(source + 8), turned));
}

/** Adds `scale` times a weighted sum of rows, `stride` entries apart, to a vector of `count` entries. */
export function addCombination(
  target: usize,
  count: i32,
  weights: usize,
  X: usize,
  rows: i32,
  stride: i32,
  scale: f64,
): void {
  for (let i = 0; i < rows; i++)
    addMultiple(target, mul(entry(weights, i), splat(scale)), X + ((<usize>(i * stride)) << 4), count);
}

/** Adds `scale` times X v to a vector. X has an even number of rows of `count` entries, `stride` apart. */
export function addProduct(
  target: usize,
  X: usize,
  rows: i32,
  count: i32,
  stride: i32,
  v: usize,
  scale: f64,
): void {
  const step = (<usize>stride) << 4;
  for (let i = 0; i < rows; i += 2, X += 2 * step, target += 32) {
    let re0 = splat(0),
      im0 = splat(0),
      re1 = splat(0),
      im1 = splat(0);
    for (let a = v, b = X, end = v + ((<usize>count) << 4); a < end; a += 16, b += 16) {
      re0 = mac(re0, loadSplat(a), v128.load(b));
      im0 = mac(im0, loadSplat(a + 8), v128.load(b));
      re1 = mac(re1, loadSplat(a), v128.load(b + step));
      im1 = mac(im1, loadSplat(a + 8), v128.load(b + step));
    }
    addTo(target, mul(splat(scale), add(re0, timesJ(im0))));
    addTo(target + 16, mul(splat(scale), add(re1, timesJ(im1))));
  }
}

/** Back substitution in place: x ← L⁻ᵀ x. */
export function backward(L: usize, size: i32, x: usize): void {
  for (let i = size - 1; i >= 0; i--) {
    const row = L + ((<usize>(i * size)) << 4);
    const value = times(entry(x, i), entry(row, i));
    setEntry(x, i, value);
    addMultiple(x, f64x2.neg(value), row, i);
  }
}

/** Subtracts weight · Y Yᵀ from the lower triangle of M. Y has `size` rows of `width` entries, `stride` apart. */
export function subtractGram(M: usize, size: i32, Y: usize, width: i32, stride: i32, weight: f64): void {
  const step = (<usize>stride) << 4;
  const minus = splat(-weight);
  for (let i = 0; i < size; i += 2) {
    for (let j = 0; j <= i; j += 2) {
      dotPairs(Y + i * step, Y + (i + 1) * step, Y + j * step, Y + (j + 1) * step, width);
      const at = M + ((<usize>(i * size + j)) << 4);
      const under = at + ((<usize>size) << 4);
      addTo(at, mul(minus, entry(DOTS, 0)));
      addTo(at + 16, mul(minus, entry(DOTS, 1)));
      addTo(under, mul(minus, entry(DOTS, 2)));
      addTo(under + 16, mul(minus, entry(DOTS, 3)));
    }
  }
}

/** Replaces v by M x − v, from M's lower triangle. */
export function residual(M: usize, size: i32, x: usize, v: usize): void {
  for (let i = 0; i < size; i++) setEntry(v, i, f64x2.neg(entry(v, i)));
  for (let i = 0; i < size; i++) {
    const row = M + ((<usize>(i * size)) << 4);
    dotPairs(row, row, x, x, i + 1);
    addTo(v + ((<usize>i) << 4), entry(DOTS, 0));
    addMultiple(v, entry(x, i), row, i);
  }
}

/** Writes the Hermitian inner product aᴴ b to `out`. */
export function inner(a: usize, b: usize, count: i32, out: usize): void {
  let re = splat(0);
  let im = splat(0);
  for (const end = a + ((<usize>count) << 4); a < end; a += 16, b += 16) {
    re = mac(re, loadSplat(a), v128.load(b));
    im = mac(im, loadSplat(a + 8), v128.load(b));
  }
  v128.store(out, sub(re, timesJ(im)));
}
