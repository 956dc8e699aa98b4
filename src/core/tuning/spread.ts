// The uncertainty of a fit: how far the upper band edge can move among the fits that are nearly as good as the best. A
// fit is nearly as good if its cost exceeds the best by no more than a Δχ² threshold. Nothing here needs a solve.
import { costOf, dot, solveNormal } from './least-squares.ts';
import { fromSeries, fitSmoothMultiple } from './two-port.ts';

/** The confidence level, in standard deviations of the noise. */
const SIGMAS = 3;
/** The median of |x| for a normally distributed x, in standard deviations. */
const MEDIAN_SIGMAS = 0.6745;
/**
 * Another local minimum counts as nearly as good if its cost is within this many thresholds of the best. The margin is
 * wider because the other minima are refined less thoroughly.
 */
const RIVAL_THRESHOLDS = 3;

/**
 * Estimates the standard deviation of the measurement noise in the real or imaginary part of a reflection coefficient.
 * Second differences of white noise have six times its variance, and are insensitive to a smooth misfit.
 */
export function estimateNoise(residual: Float64Array): number {
  const differences = residual
    .subarray(4)
    .map((value, i) => Math.abs(value - 2 * residual[i + 2]! + residual[i]!));
  return differences.sort()[differences.length >> 1]! / MEDIAN_SIGMAS / Math.sqrt(6);
}

/**
 * The Δχ² threshold, in units of the cost. Noise averages out, so moving a fitted value by n standard errors costs
 * n²σ². Model error does not average out. The parameters may have absorbed as much model error as remains in the
 * residual, so the threshold also includes the part of the cost that is not noise.
 */
export function costThreshold(residual: Float64Array): number {
  const variance = estimateNoise(residual) ** 2;
  return SIGMAS ** 2 * variance + Math.max(0, costOf({ residual }) - residual.length * variance);
}

/** The effect of one parameter on a fit, per unit of the parameter. */
export interface Sensitivity {
  /** The derivative of the residual. */
  residualSlope: Float64Array;
  /** The derivative of the logarithm of the upper band edge. */
  topSlope: number;
  /**
   * About the largest error that a careful builder would make. It bounds a parameter that the sweep does not determine.
   */
  prior: number;
  /** Whether the cost could not be minimised along this parameter, because it was not fitted or ended at a limit. */
  isHeld: boolean;
}

/** The best fit, linearised. Residuals and their derivatives are re, im, re, im, … at the frequencies `hz`. */
export interface LinearFit {
  hz: readonly number[];
  residual: Float64Array;
  topHz: number;
  scale: Sensitivity;
  deviations: Sensitivity[];
  /** Flare and a gradient of pitch, which are not fitted. */
  unevenness: Sensitivity[];
  /** The other minima that were found. */
  rivals: { cost: number; topHz: number }[];
}

/**
 * The part of the cost that an error in the winding could have caused. Any such error shifts and damps the resonances
 * and the ripple by amounts that vary smoothly with frequency, so its effect is that of a change of scale times a
 * smooth complex function. The noise that happens to have this form is deliberately not subtracted.
 */
function windingMisfitOf({ hz, residual, scale }: LinearFit): number {
  const projection = fitSmoothMultiple(hz, [...scale.residualSlope], [...residual]);
  return fromSeries(projection).reduce((cost, { re, im }) => cost + re * re + im * im, 0);
}

/**
 * The rise in cost up to which a fit is nearly as good as the best. `costThreshold` finds the model's error by
 * subtracting an estimate of the noise from the cost. The noise estimate is uncertain, and model error inflates it, so
 * in a noisy sweep the difference can vanish while the error remains. `windingMisfitOf` needs no subtraction, so it
 * serves as a lower bound.
 */
const thresholdOf = (fit: LinearFit): number => Math.max(costThreshold(fit.residual), windingMisfitOf(fit));

/**
 * Let J hold the residual's derivatives, plus one row for each parameter. That row adds the threshold T to the cost
 * when the parameter equals its prior. Let g be the gradient of ln f, where f is the upper band edge. Freeing the held
 * parameters moves the minimum by δ = −(JᵀJ)⁻¹Jᵀr, and within T of that minimum ln f varies by ±√(T gᵀ(JᵀJ)⁻¹g).
 */
function localSpreadOf(residual: Float64Array, all: readonly Sensitivity[], threshold: number): number {
  const columns = all.map(({ residualSlope, prior }, i) =>
    Float64Array.from([...residualSlope, ...all.map((_, j) => (i === j ? Math.sqrt(threshold) / prior : 0))]),
  );
  const gradient = all.map(({ topSlope }) => topSlope);
  const solved = solveNormal(columns, gradient);
  const descent = all.map(({ residualSlope, isHeld }) => (isHeld ? -dot(residualSlope, residual) : 0));
  const shift = dot(solved, Float64Array.from(descent));
  return Math.abs(shift) + Math.sqrt(threshold * dot(solved, Float64Array.from(gradient)));
}

/** The fraction by which the upper band edge moves among all the fits that are nearly as good as the best. */
export interface Spread {
  /** The spread if the winding has the nominal shape. */
  even: number;
  /** The spread if the winding may also flare, or change its pitch along its length. It is never less than `even`. */
  uneven: number;
}

export function spreadOf(fit: LinearFit): Spread {
  const { residual, scale, deviations, unevenness } = fit;
  const threshold = thresholdOf(fit);
  const rivals = fit.rivals.filter(({ cost }) => cost <= costOf(fit) + RIVAL_THRESHOLDS * threshold);
  const even = Math.max(
    localSpreadOf(residual, [scale, ...deviations], threshold),
    ...rivals.map(({ topHz }) => Math.abs(topHz / fit.topHz - 1)),
  );
  return {
    even,
    uneven: Math.max(even, localSpreadOf(residual, [scale, ...deviations, ...unevenness], threshold)),
  };
}
