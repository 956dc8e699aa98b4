// Searches for the helix that best explains a sweep. A coarse scan over slow-wave factor, turns and scale finds
// starting points, and least squares then refines the best of them by varying every deviation.
import type { Antenna } from '../antenna/antenna.ts';
import { clamp, within, type Range } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import type { Task } from '../task.ts';
import { LOG_SCALE_RANGE, scaleOf, type Aligner, type Alignment } from './alignment.ts';
import {
  NO_DEVIATION,
  DEVIATION_NAMES,
  applyDeviation,
  deviationRange,
  isAtSearchLimit,
  withSteeperBend,
  applyUnevenness,
  type HelixDeviation,
  type Unevenness,
} from './deviation.ts';
import {
  costOf,
  jacobianOf,
  leastSquares,
  derivativeAlong,
  type Minimum,
  type Trial,
} from './least-squares.ts';
import { responseOf, type Response } from './response.ts';
import type { Samples } from './samples.ts';
import { costThreshold, spreadOf, type LinearFit, type Sensitivity, type Spread } from './spread.ts';

/**
 * The grid of the coarse scan. A fifth of a turn shifts the phase of the echo from the open end by about 140°. A
 * descent that starts further than that from the solution ends in a false minimum.
 */
const SCAN_GRID = { slowWaveChanges: [-0.08, -0.04, 0, 0.04, 0.08, 0.12], extraTurns: [0, -0.2, 0.2] };
/**
 * `step` is the finite-difference step. A shorter step would pick up the solver's numerical noise, and a longer step
 * the curvature of the cost. `prior` is about the largest error that a careful builder would make. If the sweep does
 * not determine a deviation, the deviation is assumed to be within its prior.
 */
const DEVIATIONS: Record<keyof HelixDeviation, { step: number; maxMove: number; prior: number }> = {
  slowWaveChange: { step: 0.004, maxMove: 0.03, prior: 0.12 },
  pitchChange: { step: 0.008, maxMove: 0.1, prior: 0.15 },
  extraTurns: { step: 0.02, maxMove: 0.15, prior: 0.4 },
  cupSizeChange: { step: 0.01, maxMove: 0.04, prior: 0.1 },
};
/**
 * Unevenness is not fitted, because a sweep hardly distinguishes it from the deviations. It does move the band, so it
 * increases the spread (the band's uncertainty). `pitchGradient` has the same prior as `pitchChange`.
 */
const UNEVENNESS: Record<keyof Unevenness, { step: number; prior: number }> = {
  flare: { step: 0.01, prior: 0.1 },
  pitchGradient: { step: 0.04, prior: 0.15 },
};
/**
 * `regularisation` is the weight of the priors during the descent. It is just enough to constrain the deviations that
 * the sweep does not determine. The descent ends when a round lowers the cost by no more than `minImprovement`. Both
 * are fractions of the Δχ² threshold.
 */
const DESCENT = { regularisation: 0.1, rounds: 8, minImprovement: 0.1 };
/**
 * Up to `maxCount` other minima of the scan are refined too. Each must have a cost within `costRatio` of the lowest,
 * and must differ from those already refined by `apart`, either in its upper band edge (`top`, a fraction) or in its
 * turns.
 */
const RIVALS = { maxCount: 2, costRatio: 2, apart: { top: 0.025, turns: 0.1 } };

export interface HelixTrial extends Trial {
  deviation: HelixDeviation;
  response: Response;
  aligned: Minimum<Alignment>;
  /** The upper band edge, after scaling. */
  topHz: number;
}

/** A local minimum of the cost. */
export interface FitCandidate extends HelixTrial {
  /** The antenna to which the deviation applies: the nominal antenna, with or without a steeper bend. */
  antenna: Antenna;
  /** The trial at which the derivatives were taken: this candidate, or the trial before it. */
  base: HelixTrial;
  /** One sensitivity for each deviation that was fitted. */
  sensitivities: Sensitivity[];
  /**
   * Whether the scale or a deviation ended at the limit of the search, so that the true value may lie beyond that
   * limit.
   */
  isAtLimit: boolean;
}

export interface FitProblem {
  antenna: Antenna;
  nominalTopHz: number;
  samples: Samples;
  aligner: Aligner;
}

export interface HelixSearchResult {
  best: Omit<FitCandidate, 'base' | 'sensitivities'>;
  spread: Spread;
}

export const trialCost = ({ aligned }: HelixTrial): number => costOf(aligned.best);

/**
 * Solves a trial helix. Every trial uses the same frequency range, because the range sets the mesh and a change of mesh
 * would swamp a finite difference.
 */
export function solveTrial(
  { antenna, nominalTopHz, samples: { hz } }: FitProblem,
  deviation: HelixDeviation,
  trial = applyDeviation(antenna, deviation),
): Task<Response | null> {
  const rangeHz: Range = [hz[0]! * Math.exp(LOG_SCALE_RANGE[0]), hz.at(-1)! * Math.exp(LOG_SCALE_RANGE[1])];
  return responseOf(trial, rangeHz, nominalTopHz * Math.exp(-deviation.slowWaveChange));
}

export function toHelixTrial(
  deviation: HelixDeviation,
  response: Response,
  aligned: Minimum<Alignment>,
): HelixTrial {
  const { residual } = aligned.best;
  return { at: [], residual, deviation, response, aligned, topHz: response.topHz / scaleOf(aligned.best) };
}

/** The best minima over scale at each point of the coarse grid, in order of increasing cost. */
function* coarseScan(problem: FitProblem, ranges: Record<keyof HelixDeviation, Range>): Task<HelixTrial[]> {
  const found: HelixTrial[] = [];
  const deviations = SCAN_GRID.slowWaveChanges
    .flatMap((slowWaveChange) =>
      SCAN_GRID.extraTurns.map((extraTurns) => ({ ...NO_DEVIATION, slowWaveChange, extraTurns })),
    )
    .filter((deviation) => DEVIATION_NAMES.every((name) => within(deviation[name], ranges[name])));
  for (const deviation of deviations) {
    const response = yield* solveTrial(problem, deviation);
    if (!response) continue;
    const minima = (yield* problem.aligner.scan(response)).sort((one, other) => costOf(one) - costOf(other));
    for (const { at } of minima.slice(0, RIVALS.maxCount + 1))
      found.push(toHelixTrial(deviation, response, problem.aligner.refine(response, at)));
  }
  return found.sort((one, other) => trialCost(one) - trialCost(other));
}

/** Refines a trial by regularised least squares, varying every deviation that has room to vary. */
function* minimise(
  problem: FitProblem,
  start: HelixTrial,
  ranges: Record<keyof HelixDeviation, Range>,
): Task<FitCandidate> {
  const names = DEVIATION_NAMES.filter(
    (name) => ranges[name][1] - ranges[name][0] > 3 * DEVIATIONS[name].step,
  );
  const parameters = names.map((name) => ({ ...DEVIATIONS[name], range: ranges[name] }));
  /**
   * Appends one residual for each deviation. That residual adds `weight` to the cost when the deviation equals its
   * prior.
   */
  function regularise(
    candidate: HelixTrial,
    weight: number,
    at = names.map((name) => candidate.deviation[name]),
  ): HelixTrial {
    const rows = at.map((value, i) => (Math.sqrt(weight) * value) / parameters[i]!.prior);
    return { ...candidate, at, residual: Float64Array.from([...candidate.aligned.best.residual, ...rows]) };
  }
  function* evaluate(at: number[], near: HelixTrial, weight: number): Task<HelixTrial> {
    const deviation = { ...NO_DEVIATION, ...Object.fromEntries(names.map((name, i) => [name, at[i]!])) };
    const [logScale, delay] = near.aligned.best.at as [number, number];
    // A slower wave, or more wire, lowers the resonances as a larger helix would.
    const lengthening =
      deviation.slowWaveChange -
      near.deviation.slowWaveChange +
      (deviation.extraTurns - near.deviation.extraTurns) / problem.antenna.turns / 4;
    const expected = clamp(logScale - lengthening, LOG_SCALE_RANGE);
    const response = yield* solveTrial(problem, deviation);
    // Two deviations together may exceed a limit of the solver that neither exceeds alone. Such a trial counts as no
    // improvement.
    if (!response) return regularise(near, weight, at);
    return regularise(
      toHelixTrial(deviation, response, problem.aligner.refine(response, [expected, delay], true)),
      weight,
    );
  }
  // The threshold shrinks as the fit improves, so each round recomputes the regularisation weight.
  for (let [from, round] = [start, 1]; ; round++) {
    const weight = DESCENT.regularisation * costThreshold(from.aligned.best.residual);
    const {
      best: moved,
      base,
      neighbours,
    } = yield* leastSquares(regularise(from, weight), parameters, (at, near) => evaluate(at, near, weight), {
      iterations: 1,
      minImprovement: 0,
    });
    const best = toHelixTrial(
      moved.deviation,
      moved.response,
      problem.aligner.refine(moved.response, moved.aligned.best.at),
    );
    const threshold = costThreshold(best.aligned.best.residual);
    if (round < DESCENT.rounds && trialCost(from) - trialCost(best) > DESCENT.minImprovement * threshold) {
      from = best;
      continue;
    }
    const slopes = jacobianOf({ base, neighbours });
    const sensitivities = parameters.map(({ prior, range }, i) => ({
      residualSlope: slopes[i]!.slice(0, best.residual.length),
      topSlope: derivativeAlong({ base, neighbours }, i)(({ topHz }) => Math.log(topHz)),
      prior,
      isHeld: range.includes(best.deviation[names[i]!]),
    }));
    const isAtLimit =
      LOG_SCALE_RANGE.includes(best.aligned.best.at[0]!) ||
      names.some((name) => isAtSearchLimit(name, best.deviation[name], DEVIATIONS[name].step));
    return { ...best, antenna: problem.antenna, base, sensitivities, isAtLimit };
  }
}

const isSameMinimum = (one: HelixTrial, other: HelixTrial): boolean =>
  Math.abs(one.topHz / other.topHz - 1) < RIVALS.apart.top &&
  Math.abs(one.deviation.extraTurns - other.deviation.extraTurns) < RIVALS.apart.turns;

function* searchFrom(problem: FitProblem): Task<FitCandidate[]> {
  const { antenna, samples } = problem;
  const highestHz = samples.hz.at(-1)! * Math.exp(LOG_SCALE_RANGE[1]);
  const ranges = Object.fromEntries(
    DEVIATION_NAMES.map((name) => [name, deviationRange(antenna, name, highestHz)]),
  ) as Record<keyof HelixDeviation, Range>;
  const starts = yield* coarseScan(problem, ranges);
  const found: FitCandidate[] = [];
  const tried: HelixTrial[] = [];
  for (const start of starts) {
    if (found.length > RIVALS.maxCount || trialCost(start) > RIVALS.costRatio * trialCost(starts[0]!)) break;
    if ([...tried, ...found].some((other) => isSameMinimum(start, other))) continue;
    tried.push(start);
    found.push(yield* minimise(problem, start, ranges));
  }
  return found;
}

/**
 * The sensitivity to one kind of unevenness, by central differences. Returns null if the solver refuses either of the
 * two trials, for example because the winding narrows and cuts into its pipe.
 */
function* sensitivityTo(
  name: keyof Unevenness,
  problem: FitProblem,
  { antenna, base }: FitCandidate,
): Task<Sensitivity | null> {
  const { step, prior } = UNEVENNESS[name];
  const [logScale, delay] = base.aligned.best.at as [number, number];
  const sides: HelixTrial[] = [];
  for (const value of [-step, step]) {
    const trial = applyUnevenness(applyDeviation(antenna, base.deviation), { [name]: value });
    const response = yield* solveTrial(problem, base.deviation, trial);
    if (!response) return null;
    // A flare changes the mean diameter by half as much as the diameter at the tip.
    const expected = clamp(logScale - (name === 'flare' ? value / 2 : 0), LOG_SCALE_RANGE);
    sides.push(
      toHelixTrial(base.deviation, response, problem.aligner.refine(response, [expected, delay], true)),
    );
  }
  const [below, above] = sides as [HelixTrial, HelixTrial];
  return {
    residualSlope: above.residual.map((value, i) => (value - below.residual[i]!) / (2 * step)),
    topSlope: Math.log(above.topHz / below.topHz) / (2 * step),
    prior,
    isHeld: true,
  };
}

/** Linearises the first candidate, which must be the best, and collects all that its spread depends on. */
function* linearise(problem: FitProblem, candidates: readonly FitCandidate[]): Task<LinearFit> {
  const [best, ...others] = candidates as [FitCandidate, ...FitCandidate[]];
  const hasRibs = best.antenna.dielectrics?.some(({ kind }) => kind === 'ribs');
  const unevenness: Sensitivity[] = [];
  // The grooves of printed ribs fix the diameter of every turn.
  for (const name of hasRibs ? (['pitchGradient'] as const) : (['flare', 'pitchGradient'] as const)) {
    const sensitivity = yield* sensitivityTo(name, problem, best);
    if (sensitivity) unevenness.push(sensitivity);
  }
  return {
    hz: problem.samples.hz,
    residual: best.residual,
    topHz: best.topHz,
    scale: {
      residualSlope: jacobianOf(best.aligned)[0]!,
      topSlope: -1,
      prior: LOG_SCALE_RANGE[1],
      isHeld: false,
    },
    deviations: best.sensitivities,
    unevenness,
    rivals: others.map((other) => ({ cost: trialCost(other), topHz: other.topHz })),
  };
}

/** Finds the best fit and the uncertainty of its band. Returns null if the solver refuses every trial. */
export function* searchHelix(problem: FitProblem): Task<HelixSearchResult | null> {
  const found = yield* searchFrom(problem);
  const withBend = withSteeperBend(problem.antenna);
  if (withBend && isSolvable(withBend, [problem.nominalTopHz]))
    found.push(...(yield* searchFrom({ ...problem, antenna: withBend })));
  const [best] = found.sort((one, other) => trialCost(one) - trialCost(other));
  return best ? { best, spread: spreadOf(yield* linearise(problem, found)) } : null;
}
