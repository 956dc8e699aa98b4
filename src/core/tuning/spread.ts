// How far the top of the band can move among the fits that are nearly as good as the best one. It needs no solves.
import { complex, type Complex } from '../complex.ts';
import { costOf, dot, solveNormal } from './least-squares.ts';
import { slackOf } from './slack.ts';
import { nearestMultiple } from './two-port.ts';

/** Another minimum counts if its cost is within this many thresholds of the best. It was minimised less thoroughly. */
const RIVAL_THRESHOLDS = 3;

/** The effect of one parameter on a fit, per unit of the parameter. */
export interface Sensitivity {
  /** The derivative of the residual. */
  residualSlope: Float64Array;
  /** The derivative of the logarithm of the band's top. */
  topSlope: number;
  /** A large error for a careful builder. Where the sweep leaves the parameter open, it is taken to be within this. */
  usual: number;
  /** Whether the cost could not be minimised along it, because it was not fitted or it ended at a limit. */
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
  const pairsOf = (values: Float64Array): Complex[] =>
    hz.map((_, i) => complex(values[2 * i]!, values[2 * i + 1]));
  const nearest = nearestMultiple(hz, pairsOf(scale.residualSlope), pairsOf(residual));
  return nearest.reduce((cost, { re, im }) => cost + re * re + im * im, 0);
}

/**
 * The rise in cost up to which a fit is nearly as good as the best. `slackOf` finds the model's error by subtracting an
 * estimate of the noise from the cost. That estimate is uncertain, and the model's error raises it, so in a noisy sweep
 * the difference can vanish while the error remains. The winding's misfit is found without a subtraction.
 */
const thresholdOf = (fit: LinearFit): number => Math.max(slackOf(fit.residual), windingMisfitOf(fit));

/**
 * Let J hold the residual's derivatives, with one more row for each parameter that costs the threshold T at its usual
 * size, and let g be the gradient of ln(top). Freeing the held parameters moves the minimum by δ = −(JᵀJ)⁻¹Jᵀr, and
 * within T of that minimum ln(top) varies by ±√(T gᵀ(JᵀJ)⁻¹g).
 */
function localSpreadOf(residual: Float64Array, all: readonly Sensitivity[], threshold: number): number {
  const columns = all.map(({ residualSlope, usual }, i) =>
    Float64Array.from([...residualSlope, ...all.map((_, j) => (i === j ? Math.sqrt(threshold) / usual : 0))]),
  );
  const gradient = all.map(({ topSlope }) => topSlope);
  const solved = solveNormal(columns, gradient);
  const descent = all.map(({ residualSlope, isHeld }) => (isHeld ? -dot(residualSlope, residual) : 0));
  const shift = dot(solved, Float64Array.from(descent));
  return Math.abs(shift) + Math.sqrt(threshold * dot(solved, Float64Array.from(gradient)));
}

/** The fraction by which the top of the band moves among all the fits that are nearly as good as the best. */
export interface Spread {
  /** If the winding is as even as it was drawn. */
  even: number;
  /** If it may also flare, or change its pitch along its length. It is never the smaller. */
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
