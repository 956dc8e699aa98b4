// Whatever lies between the analyser and the feed: cable, connector, match. Any linear two-port maps reflections by
//   Γ_m = e^(−jωτ) (a + bΓ) / (1 + cΓ),
// which is the three-term error model of a one-port calibration, with the cable's round trip τ taken out so that the
// terms change slowly with frequency. With y = Γ_m e^(jωτ) it reads y = a + bΓ − cΓy, which is linear in a, b and c.
// That linear fit weighs each error by 1 + cΓ, and gains by making it small. Its misfit then has false dips and walls
// that pass for certainty, so steps of Gauss and Newton's method take it on to the least misfit itself.
import { add, complex, divide, multiply, phasor, subtract, type Complex } from '../complex.ts';
import { solveDense } from '../solver/numerics/dense.ts';
import type { Samples } from './samples.ts';

/** How many coefficients each polynomial in frequency has. More would start to mimic the helix's own ripple. */
const TERMS = { a: 4, b: 4, c: 4 };
/** How many coefficients a smooth function of frequency has, such as the curve that the helix must fit better than. */
const SMOOTH_TERMS = 10;

export interface TwoPortFit {
  /** What the analyser would read. */
  reflections: Complex[];
  /** Measured less fitted, as re, im, re, im, …. */
  residual: Float64Array;
}

/**
 * The sum of polynomials in x, each times its own function of frequency, that is nearest to y. It solves the normal
 * equations, whose entries are moments Σ x^p conj(f_g) f_h, as a real system of twice the size.
 */
function fitPolynomials(
  xs: readonly number[],
  groups: readonly { factors: readonly Complex[]; terms: number }[],
  ys: readonly Complex[],
): Complex[][] {
  function moments(ones: readonly Complex[], others: readonly Complex[], count: number): Float64Array {
    const sums = new Float64Array(2 * count);
    for (let i = 0; i < xs.length; i++) {
      const [one, other, x] = [ones[i]!, others[i]!, xs[i]!];
      let re = one.re * other.re + one.im * other.im;
      let im = one.re * other.im - one.im * other.re;
      for (let p = 0; p < count; p++, re *= x, im *= x) {
        sums[2 * p]! += re;
        sums[2 * p + 1]! += im;
      }
    }
    return sums;
  }
  const firsts = groups.map((_, g) => groups.slice(0, g).reduce((sum, { terms }) => sum + 2 * terms, 0));
  const size = firsts.at(-1)! + 2 * groups.at(-1)!.terms;
  const [matrix, known] = [new Float64Array(size * size), new Float64Array(size)];
  const set = (row: number, column: number, value: number): void => {
    matrix[row * size + column] = matrix[column * size + row] = value;
  };
  groups.forEach((one, g) => {
    known.set(moments(one.factors, ys, one.terms), firsts[g]);
    for (let h = g; h < groups.length; h++) {
      const other = groups[h]!;
      const sums = moments(one.factors, other.factors, one.terms + other.terms - 1);
      for (let p = 0; p < one.terms; p++)
        for (let q = 0; q < other.terms; q++) {
          const [row, column] = [firsts[g]! + 2 * p, firsts[h]! + 2 * q];
          const [re, im] = [sums[2 * (p + q)]!, sums[2 * (p + q) + 1]!];
          set(row, column, re);
          set(row + 1, column + 1, re);
          set(row + 1, column, im);
          set(row, column + 1, -im);
        }
    }
  });
  // A load with no ripple leaves the terms undetermined, and this picks the least.
  for (let i = 0; i < size; i++) matrix[i * size + i]! += 1e-9;
  const solved = solveDense(matrix, known);
  return groups.map(({ terms }, g) =>
    Array.from({ length: terms }, (_, p) =>
      complex(solved[firsts[g]! + 2 * p]!, solved[firsts[g]! + 2 * p + 1]),
    ),
  );
}

function polynomialAt(coefficients: readonly Complex[], x: number): Complex {
  let [re, im] = [0, 0];
  for (let p = coefficients.length - 1; p >= 0; p--) {
    re = re * x + coefficients[p]!.re;
    im = im * x + coefficients[p]!.im;
  }
  return complex(re, im);
}

/** Rising frequencies, mapped onto −1 to 1. */
const positionsOf = (hz: readonly number[]): number[] =>
  hz.map((each) => (2 * (each - hz[0]!)) / (hz.at(-1)! - hz[0]!) - 1);

/** The product of `factors` and a smooth function of frequency that is nearest to `ys`. */
export function nearestMultiple(
  hz: readonly number[],
  factors: readonly Complex[],
  ys: readonly Complex[],
): Complex[] {
  const xs = positionsOf(hz);
  const [coefficients] = fitPolynomials(xs, [{ factors, terms: SMOOTH_TERMS }], ys);
  return xs.map((x, i) => multiply(polynomialAt(coefficients!, x), factors[i]!));
}

/** The reflections before the cable, and 1 / (1 + cΓ) for each. */
interface Passage {
  ys: Complex[];
  weights: Complex[];
}

const distanceOf = (ones: readonly Complex[], others: readonly Complex[]): number =>
  ones.reduce((sum, { re, im }, i) => sum + (re - others[i]!.re) ** 2 + (im - others[i]!.im) ** 2, 0);

export type TwoPortFitter = (loads?: readonly Complex[]) => TwoPortFit;

/**
 * For one delay: the best two-port before a load of these reflections, or with no load the best smooth curve.
 * Each refinement costs as much again as the linear fit.
 */
export function twoPortFitter(samples: Samples, delayS: number, refinements = 0): TwoPortFitter {
  const { hz } = samples;
  const xs = positionsOf(hz);
  const delays = hz.map((each) => phasor(-2 * Math.PI * each * delayS));
  const ys = samples.reflections.map((gamma, i) => divide(gamma, delays[i]!));
  const ones = hz.map(() => complex(1));

  /**
   * Gauss and Newton's step from a fit ŷ with weights w: y − ŷ + wŷ = w (a + bΓ − cΓŷ).
   * With ŷ = y and w = 1 it is the linear fit.
   */
  function stepFrom(near: Passage, loads: readonly Complex[]): Passage {
    const weighted = loads.map((load, i) => multiply(load, near.weights[i]!));
    const [a, b, c] = fitPolynomials(
      xs,
      [
        { factors: near.weights, terms: TERMS.a },
        { factors: weighted, terms: TERMS.b },
        { factors: weighted.map((load, i) => multiply(load, near.ys[i]!)), terms: TERMS.c },
      ],
      near.ys.map((y, i) => add(subtract(ys[i]!, y), multiply(y, near.weights[i]!))),
    );
    const weights = xs.map((x, i) =>
      divide(ones[i]!, subtract(ones[i]!, multiply(polynomialAt(c!, x), loads[i]!))),
    );
    return {
      ys: xs.map((x, i) =>
        multiply(add(polynomialAt(a!, x), multiply(polynomialAt(b!, x), loads[i]!)), weights[i]!),
      ),
      weights,
    };
  }
  function throughTwoPort(loads: readonly Complex[]): Complex[] {
    let last = stepFrom({ ys, weights: ones }, loads);
    let best = last.ys;
    for (let step = 0; step < refinements; step++) {
      last = stepFrom(last, loads);
      if (distanceOf(last.ys, ys) < distanceOf(best, ys)) best = last.ys;
    }
    return best;
  }
  return (loads) => {
    const reflections = (loads ? throughTwoPort(loads) : nearestMultiple(hz, ones, ys)).map((y, i) =>
      multiply(y, delays[i]!),
    );
    const residual = new Float64Array(2 * hz.length);
    reflections.forEach(({ re, im }, i) => {
      residual[2 * i] = samples.reflections[i]!.re - re;
      residual[2 * i + 1] = samples.reflections[i]!.im - im;
    });
    return { reflections, residual };
  };
}
