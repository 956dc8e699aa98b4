// Fits the unknown two-port between the analyser and the feed: the cable, connector and match. Any linear two-port maps
// the load's reflection coefficient Γ to the measured one by
//   Γ_m = e^(−jωτ) (a + bΓ) / (1 + cΓ).
// This is the three-term error model of a one-port calibration, with the cable's round-trip delay τ taken out so that
// the terms change slowly with frequency. With y = Γ_m e^(jωτ) it becomes y = a + bΓ − cΓy, which is linear in a, b and c.
// That linear fit is biased: it weights each error by 1 + cΓ, and can lower its cost by making that factor small. Its
// cost then has false minima and steep slopes that look like certainty, so Gauss–Newton steps refine it to minimise the
// true misfit.
import { complex, divide, phasor, type Complex } from '../complex.ts';
import { solveDense } from '../solver/numerics/dense.ts';
import type { Samples } from './samples.ts';

/** The number of coefficients in each of a, b and c, which are polynomials in frequency. More would mimic the helix's ripple. */
const TWO_PORT_TERMS = 4;
/**
 * The number of coefficients in a smooth function of frequency, such as the baseline curve with which the helix's fit
 * is compared.
 */
const SMOOTH_TERMS = 10;

/**
 * One complex value for each frequency, as re, im, re, im, …. A search fits tens of thousands of two-ports, and
 * flat arrays make that several times faster than arrays of objects.
 */
export type ComplexSeries = readonly number[];

export function toSeries(values: readonly Complex[]): ComplexSeries {
  const series: number[] = [];
  for (const { re, im } of values) series.push(re, im);
  return series;
}

export const fromSeries = (series: ComplexSeries): Complex[] =>
  Array.from({ length: series.length / 2 }, (_, i) => complex(series[2 * i]!, series[2 * i + 1]));

function plus(a: ComplexSeries, b: ComplexSeries): ComplexSeries {
  const result = a.slice();
  for (let i = 0; i < a.length; i++) result[i]! += b[i]!;
  return result;
}

function minus(a: ComplexSeries, b: ComplexSeries): ComplexSeries {
  const result = a.slice();
  for (let i = 0; i < a.length; i++) result[i]! -= b[i]!;
  return result;
}

function times(a: ComplexSeries, b: ComplexSeries): ComplexSeries {
  const result = a.slice();
  for (let i = 0; i < a.length; i += 2) {
    result[i] = a[i]! * b[i]! - a[i + 1]! * b[i + 1]!;
    result[i + 1] = a[i]! * b[i + 1]! + a[i + 1]! * b[i]!;
  }
  return result;
}

function reciprocal(a: ComplexSeries): ComplexSeries {
  const result = a.slice();
  for (let i = 0; i < a.length; i += 2) {
    const factor = 1 / (a[i]! * a[i]! + a[i + 1]! * a[i + 1]!);
    result[i]! *= factor;
    result[i + 1]! *= -factor;
  }
  return result;
}

function squaredDistance(a: ComplexSeries, b: ComplexSeries): number {
  let sum = 0;
  for (let i = 0; i < a.length; i += 2) sum = sum + (a[i]! - b[i]!) ** 2 + (a[i + 1]! - b[i + 1]!) ** 2;
  return sum;
}

/** The sums Σ x^p conj(f) g for p from 0 to count − 1, as re, im, re, im, …. */
function moments(xs: readonly number[], f: ComplexSeries, g: ComplexSeries, count: number): number[] {
  const sums = new Array<number>(2 * count).fill(0);
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i]!;
    let re = f[2 * i]! * g[2 * i]! + f[2 * i + 1]! * g[2 * i + 1]!;
    let im = f[2 * i]! * g[2 * i + 1]! - f[2 * i + 1]! * g[2 * i]!;
    for (let p = 0; p < count; p++, re *= x, im *= x) {
      sums[2 * p]! += re;
      sums[2 * p + 1]! += im;
    }
  }
  return sums;
}

/** A polynomial's value at each x. Its complex coefficients are re, im, re, im, … from the constant term upwards. */
function polynomialValues(coefficients: Float64Array, xs: readonly number[]): ComplexSeries {
  const values = new Array<number>(2 * xs.length);
  for (let i = 0; i < xs.length; i++) {
    let re = 0;
    let im = 0;
    for (let p = coefficients.length - 2; p >= 0; p -= 2) {
      re = re * xs[i]! + coefficients[p]!;
      im = im * xs[i]! + coefficients[p + 1]!;
    }
    values[2 * i] = re;
    values[2 * i + 1] = im;
  }
  return values;
}

/**
 * Finds the polynomials P_g, each with `terms` coefficients, that minimise |Σ P_g(x) f_g − y|² for the given factors f_g,
 * and returns their values at each x. The entries of the normal equations are the moments Σ x^p conj(f_g) f_h. They are
 * solved as a real system of twice the size.
 */
function fitPolynomials(
  xs: readonly number[],
  factors: readonly ComplexSeries[],
  terms: number,
  ys: ComplexSeries,
): ComplexSeries[] {
  const size = 2 * terms * factors.length;
  const [matrix, rightSide] = [new Float64Array(size * size), new Float64Array(size)];
  const setSymmetric = (row: number, column: number, value: number): void => {
    matrix[row * size + column] = matrix[column * size + row] = value;
  };
  for (let g = 0; g < factors.length; g++) {
    rightSide.set(moments(xs, factors[g]!, ys, terms), 2 * terms * g);
    for (let h = g; h < factors.length; h++) {
      const sums = moments(xs, factors[g]!, factors[h]!, 2 * terms - 1);
      for (let p = 0; p < terms; p++)
        for (let q = 0; q < terms; q++) {
          const row = 2 * (terms * g + p);
          const column = 2 * (terms * h + q);
          const re = sums[2 * (p + q)]!;
          const im = sums[2 * (p + q) + 1]!;
          setSymmetric(row, column, re);
          setSymmetric(row + 1, column + 1, re);
          setSymmetric(row + 1, column, im);
          setSymmetric(row, column + 1, -im);
        }
    }
  }
  // A load with no ripple leaves the coefficients undetermined. This ridge selects the smallest solution.
  for (let i = 0; i < size; i++) matrix[i * size + i]! += 1e-9;
  const coefficients = solveDense(matrix, rightSide);
  return factors.map((_, g) =>
    polynomialValues(coefficients.subarray(2 * terms * g, 2 * terms * (g + 1)), xs),
  );
}

/** Maps increasing frequencies onto the range −1 to 1. */
const normalise = (hz: readonly number[]): number[] =>
  hz.map((each) => (2 * (each - hz[0]!)) / (hz.at(-1)! - hz[0]!) - 1);

/** The best least-squares approximation to `ys` that is `factor` times a smooth function of frequency. */
export function fitSmoothMultiple(
  hz: readonly number[],
  factor: ComplexSeries,
  ys: ComplexSeries,
): ComplexSeries {
  const [smooth] = fitPolynomials(normalise(hz), [factor], SMOOTH_TERMS, ys);
  return times(smooth!, factor);
}

export interface TwoPortFit {
  /** The reflection coefficients that the analyser would read. */
  reflections: ComplexSeries;
  /** The measured minus the fitted reflection coefficients, as re, im, re, im, …. */
  residual: Float64Array;
}

/** One iterate of the fit. */
interface TwoPortEstimate {
  /** The fitted reflection coefficients ŷ, without the cable's delay. */
  ys: ComplexSeries;
  /** w = 1 / (1 + cΓ). */
  weights: ComplexSeries;
}

/** Fits the best two-port in front of a load with these reflection coefficients. With no load, fits the best smooth curve. */
export type TwoPortFitter = (loads?: ComplexSeries) => TwoPortFit;

/** A fitter for one cable delay. Each refinement is a Gauss–Newton step, and takes as long as the linear fit. */
export function twoPortFitter(samples: Samples, delayS: number, refinements = 0): TwoPortFitter {
  const { hz } = samples;
  const xs = normalise(hz);
  const phasors = hz.map((each) => phasor(-2 * Math.PI * each * delayS));
  const delays = toSeries(phasors);
  const measured = toSeries(samples.reflections);
  const ys = toSeries(samples.reflections.map((gamma, i) => divide(gamma, phasors[i]!)));
  const ones = toSeries(hz.map(() => complex(1)));

  /**
   * The Gauss–Newton step from a fit ŷ with weights w solves y − ŷ + wŷ = w (a + bΓ − cΓŷ).
   * With ŷ = y and w = 1, it is the linear fit.
   */
  function stepFrom(previous: TwoPortEstimate, loads: ComplexSeries): TwoPortEstimate {
    const weightedLoads = times(loads, previous.weights);
    const [a, b, minusC] = fitPolynomials(
      xs,
      [previous.weights, weightedLoads, times(weightedLoads, previous.ys)],
      TWO_PORT_TERMS,
      plus(minus(ys, previous.ys), times(previous.ys, previous.weights)),
    );
    const weights = reciprocal(minus(ones, times(minusC!, loads)));
    return { ys: times(plus(a!, times(b!, loads)), weights), weights };
  }
  function throughTwoPort(loads: ComplexSeries): ComplexSeries {
    let last = stepFrom({ ys, weights: ones }, loads);
    let best = last.ys;
    for (let step = 0; step < refinements; step++) {
      last = stepFrom(last, loads);
      if (squaredDistance(last.ys, ys) < squaredDistance(best, ys)) best = last.ys;
    }
    return best;
  }
  return (loads) => {
    const reflections = times(loads ? throughTwoPort(loads) : fitSmoothMultiple(hz, ones, ys), delays);
    return { reflections, residual: new Float64Array(minus(measured, reflections)) };
  };
}
