// Stores samples of a matrix at a few frequencies, and interpolates between them. A sample is k M_ij e^(jφ), with
// φ = k (|z_i − z_j| + 1). This approximates kR, because R exceeds the axial distance by 0 to 2 helix radii. So e^(jφ)
// cancels most of the kernel's e^(−jkR), and the factor k cancels the 1/k of the charge term. With interpolation
// weights w_n on the samples S_n,
//   M_ij(k) = e^(−jφ) Σ w_n S_n / k.
// Lengths are in units of the winding's starting radius, so k = C/λ at that radius. The time convention is e^(jωt).
//
// A matrix is described by seven integers: its address, rows, columns and stride, whether only its lower triangle is
// used, and the addresses of the phase tables for its rows and columns. A phase table is in single precision, in groups
// of four: four z, four cos kz and four sin kz. Samples are also grouped: for each four entries of a row, every sample
// has four real parts and then four imaginary parts.
import { addSingles, entry, first, integer, phasor, real, second, setEntry, times } from './lanes';

const PHASE_GROUP: usize = 48;
/** cos φ and sin φ of four entries, from the latest `findPhases`. */
const PHASES = memory.data(32, 16);

/** Writes the phase table for `count` heights, which are mirrored in the ground plane if `side` is −1. */
export function setPhaseTables(heights: usize, count: i32, side: f64, k: f64, to: usize): void {
  for (let i = 0; i < count; i++) {
    const at = to + PHASE_GROUP * (i >> 2) + 4 * (i & 3);
    const z = side * real(heights, i);
    const rotation = phasor(k * z);
    store<f32>(at, <f32>z);
    store<f32>(at, <f32>first(rotation), 16);
    store<f32>(at, <f32>second(rotation), 32);
  }
}

/** `plus` returns a b + c d, and `minus` returns a b − c d. */
// @inline
function plus(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), f32x4.mul(c, d));
}
// @inline
function minus(a: v128, b: v128, c: v128, d: v128): v128 {
  return f32x4.sub(f32x4.mul(a, b), f32x4.mul(c, d));
}

// @inline
function findPhases(row: usize, columns: usize, cosK: v128, sinK: v128): void {
  const rowCos = v128.load32_splat(row, 16);
  const rowSin = v128.load32_splat(row, 32);
  const isBelow = f32x4.lt(v128.load32_splat(row), entry(columns, 0));
  const cos = plus(rowCos, entry(columns, 1), rowSin, entry(columns, 2));
  const sin = v128.xor(minus(rowSin, entry(columns, 1), rowCos, entry(columns, 2)), i32x4.shl(isBelow, 31));
  setEntry(PHASES, 0, minus(cos, cosK, sin, sinK));
  setEntry(PHASES, 1, plus(cos, sinK, sin, cosK));
}

// @inline
function columnsOf(matrix: usize, row: i32): i32 {
  return integer(matrix, 4) ? row + 1 : integer(matrix, 2);
}
// @inline
function rowOf(matrix: usize, row: i32): usize {
  return <usize>integer(matrix, 0) + ((<usize>(row * integer(matrix, 3))) << 4);
}
// @inline
function phaseAddress(matrix: usize, row: i32): usize {
  return <usize>integer(matrix, 5) + PHASE_GROUP * (row >> 2) + 4 * (row & 3);
}
// @inline
function twoAt(at: usize): v128 {
  return v128.shuffle<f64>(
    f32x4.demote_f64x2_zero(entry(at, 0)),
    f32x4.demote_f64x2_zero(entry(at, 1)),
    0,
    2,
  );
}

/** Stores the matrix as one sample. `samples` is the address of this sample among `count` interleaved samples. */
export function takeSample(matrix: usize, k: f64, samples: usize, count: i32): void {
  const cosK = f32x4.splat(<f32>(k * Math.cos(k)));
  const sinK = f32x4.splat(<f32>(k * Math.sin(k)));
  for (let i = 0; i < integer(matrix, 1); i++) {
    const row = phaseAddress(matrix, i);
    let from = rowOf(matrix, i);
    let phases = <usize>integer(matrix, 6);
    for (
      let remaining = columnsOf(matrix, i);
      remaining > 0;
      remaining -= 4, from += 64, phases += PHASE_GROUP
    ) {
      findPhases(row, phases, cosK, sinK);
      const one = twoAt(from);
      const other = remaining > 2 ? twoAt(from + 32) : one;
      const re = v128.shuffle<f32>(one, other, 0, 2, 4, 6);
      const im = v128.shuffle<f32>(one, other, 1, 3, 5, 7);
      setEntry(samples, 0, minus(re, entry(PHASES, 0), im, entry(PHASES, 1)));
      setEntry(samples, 1, plus(re, entry(PHASES, 1), im, entry(PHASES, 0)));
      samples += 32 * count;
    }
  }
}

/**
 * Adds the weighted sum of `count` samples to the matrix. `weights` are in single precision. If only the lower triangle
 * is used, entries just above the diagonal are corrupted.
 */
export function addBlend(matrix: usize, k: f64, samples: usize, count: i32, weights: usize): void {
  const cosK = f32x4.splat(<f32>(Math.cos(k) / k));
  const sinK = f32x4.splat(<f32>(Math.sin(k) / k));
  for (let i = 0; i < integer(matrix, 1); i++) {
    const row = phaseAddress(matrix, i);
    let to = rowOf(matrix, i);
    let phases = <usize>integer(matrix, 6);
    for (
      let remaining = columnsOf(matrix, i);
      remaining > 0;
      remaining -= 4, to += 64, phases += PHASE_GROUP
    ) {
      let sumRe = f32x4.splat(0),
        sumIm = sumRe;
      for (let weight = weights; weight < weights + 4 * count; weight += 4, samples += 32) {
        sumRe = f32x4.add(sumRe, f32x4.mul(v128.load32_splat(weight), entry(samples, 0)));
        sumIm = f32x4.add(sumIm, f32x4.mul(v128.load32_splat(weight), entry(samples, 1)));
      }
      findPhases(row, phases, cosK, sinK);
      const re = plus(sumRe, entry(PHASES, 0), sumIm, entry(PHASES, 1));
      const im = minus(sumIm, entry(PHASES, 0), sumRe, entry(PHASES, 1));
      addSingles(to, re, im, remaining > 2);
    }
  }
}

/** Multiplies each entry of a vector by e^(jkz), with its own height z. */
export function shiftPhaseByHeight(vector: usize, heights: usize, count: i32, k: f64): void {
  for (let i = 0; i < count; i++) setEntry(vector, i, times(entry(vector, i), phasor(k * real(heights, i))));
}
