// An estimate of C A⁻¹ Cᵀ in single precision, where A = L Lᵀ: first Y = C L⁻ᵀ, and then Y Yᵀ. With four SIMD lanes and three
// real products for each complex one, it is over twice as fast as double precision. The caller restores the accuracy by
// iterative refinement.
//   (a + jb)(c + jd) = ac − bd + j [(a + b)(c + d) − ac − bd]
//
// Rows are packed eight to a panel. For each column, a panel holds eight real parts, eight imaginary parts and eight
// sums re + im.
import { addSingles, entry } from './lanes';

const COLUMN: usize = 96;
const IM: usize = 32;
const SUM: usize = 64;
/** The products of four rows with eight rows from the latest `products` call, laid out as four columns of a panel. */
const TILE = memory.data(4 * 96, 16);

// @inline
function mac(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}
// @inline
function mulSub(sum: v128, a: v128, b: v128): v128 {
  return f32x4.sub(sum, f32x4.mul(a, b));
}

/** Packs rows into panels. The unused rows of the last panel take part in the arithmetic, but are never read back. */
function pack(X: usize, rows: i32, width: i32, stride: i32, to: usize): void {
  for (let row = 0; row < rows; row += 2) {
    const one = X + ((<usize>(row * stride)) << 4);
    const next = one + ((<usize>stride) << 4);
    let at = to + COLUMN * width * (row >> 3) + 4 * (row & 7);
    for (let column = 0; column < width; column++, at += COLUMN) {
      const a = f32x4.demote_f64x2_zero(entry(one, column));
      const b = f32x4.demote_f64x2_zero(entry(next, column));
      const parts = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
      v128.store64_lane(at, parts, 0);
      v128.store64_lane(at + IM, parts, 1);
      v128.store64_lane(at + SUM, f32x4.add(parts, v128.shuffle<f64>(parts, parts, 1, 0)), 0);
    }
  }
}

/** Σ a b over `count` columns, for four rows of one panel and the eight of another. */
function products(four: usize, eight: usize, count: i32): void {
  for (let part: usize = 0; part < COLUMN; part += 32) {
    let low0 = f32x4.splat(0),
      high0 = low0,
      low1 = low0,
      high1 = low0,
      low2 = low0,
      high2 = low0,
      low3 = low0,
      high3 = low0;
    for (let a = four + part, b = eight + part, end = b + COLUMN * count; b < end; a += COLUMN, b += COLUMN) {
      const low = v128.load(b);
      const high = v128.load(b, 16);
      let value = v128.load32_splat(a);
      low0 = mac(low0, value, low);
      high0 = mac(high0, value, high);
      value = v128.load32_splat(a, 4);
      low1 = mac(low1, value, low);
      high1 = mac(high1, value, high);
      value = v128.load32_splat(a, 8);
      low2 = mac(low2, value, low);
      high2 = mac(high2, value, high);
      value = v128.load32_splat(a, 12);
      low3 = mac(low3, value, low);
      high3 = mac(high3, value, high);
    }
    const to = TILE + part;
    v128.store(to, low0);
    v128.store(to, high0, 16);
    v128.store(to, low1, 96);
    v128.store(to, high1, 112);
    v128.store(to, low2, 192);
    v128.store(to, high2, 208);
    v128.store(to, low3, 288);
    v128.store(to, high3, 304);
  }
}

// @inline
function realAt(at: usize): v128 {
  return f32x4.sub(v128.load(at), v128.load(at, IM));
}
// @inline
function imaginaryAt(at: usize): v128 {
  return f32x4.sub(f32x4.sub(v128.load(at, SUM), v128.load(at)), v128.load(at, IM));
}

/** Forward substitution in place, x ← L⁻¹ x, on each row of a panel. L is also packed, with 1/L_jj on its diagonal. */
function forwardPanel(L: usize, width: i32, panel: usize): void {
  for (let from = 0; from < width; from += 4) {
    const four = L + COLUMN * width * (from >> 3) + 4 * (from & 7);
    products(four, panel, from);
    for (let j = from; j < min(width, from + 4); j++) {
      const row = four + 4 * (j - from);
      for (let half: usize = 0; half < 32; half += 16) {
        const at = panel + COLUMN * j + half;
        const known = TILE + COLUMN * (j - from) + half;
        let re = f32x4.sub(v128.load(at), realAt(known));
        let im = f32x4.sub(v128.load(at, IM), imaginaryAt(known));
        for (
          let l = row + COLUMN * from, y = panel + COLUMN * from + half;
          y < at;
          l += COLUMN, y += COLUMN
        ) {
          const lRe = v128.load32_splat(l),
            lIm = v128.load32_splat(l, IM);
          re = mac(mulSub(re, lRe, v128.load(y)), lIm, v128.load(y, IM));
          im = mulSub(mulSub(im, lRe, v128.load(y, IM)), lIm, v128.load(y));
        }
        const dRe = v128.load32_splat(row + COLUMN * j),
          dIm = v128.load32_splat(row + COLUMN * j, IM);
        const yRe = mulSub(f32x4.mul(re, dRe), im, dIm);
        const yIm = mac(f32x4.mul(re, dIm), im, dRe);
        v128.store(at, yRe);
        v128.store(at, yIm, IM);
        v128.store(at, f32x4.add(yRe, yIm), SUM);
      }
    }
  }
}

/**
 * Subtracts weight · C A⁻¹ Cᵀ from the lower triangle of M, and corrupts entries just above the diagonal. C has `size` rows
 * of `width` entries, `stride` apart. `workspace` holds the panels of L and of C.
 */
export function subtractSchur(
  M: usize,
  size: i32,
  L: usize,
  C: usize,
  width: i32,
  stride: i32,
  weight: f64,
  workspace: usize,
): void {
  const step = COLUMN * width;
  const Y = workspace + step * ((width + 7) >> 3);
  const minus = f32x4.splat(<f32>-weight);
  pack(L, width, width, width, workspace);
  pack(C, size, width, stride, Y);
  for (let i = 0; i < size; i += 8) forwardPanel(workspace, width, Y + step * (i >> 3));
  for (let i = 0; i < size; i += 4) {
    for (let j = 0; j <= i; j += 8) {
      products(Y + step * (i >> 3) + 4 * (i & 7), Y + step * (j >> 3), width);
      for (let row = i; row < min(size, i + 4); row++) {
        for (let column = j; column <= min(row, j + 4); column += 4) {
          const from = TILE + COLUMN * (row - i) + 4 * (column - j);
          const to = M + ((<usize>(row * size + column)) << 4);
          addSingles(
            to,
            f32x4.mul(minus, realAt(from)),
            f32x4.mul(minus, imaginaryAt(from)),
            column + 2 <= row,
          );
        }
      }
    }
  }
}
