// The search for the helix that explains a sweep: a scan over slowing, turns and scale, then downhill in every deviation.
import type { Antenna } from '../antenna/antenna.ts';
import { clamp, within, type Range } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import type { Task } from '../task.ts';
import { SCALES, scaleOf, type Aligner, type Alignment } from './alignment.ts';
import {
  AS_DRAWN,
  DEVIATION_NAMES,
  deviated,
  deviationRange,
  isAtWidest,
  withBendRaised,
  woundUnevenly,
  type Deviation,
  type Unevenness,
} from './deviation.ts';
import { costOf, jacobianOf, leastSquares, slopeAlong, type Minimum, type Trial } from './least-squares.ts';
import { responseOf, type Response } from './response.ts';
import type { Samples } from './samples.ts';
import { slackOf } from './slack.ts';
import type { LinearFit, Sensitivity } from './spread.ts';

/** A fifth of a turn turns the tip's echo by about 140°, and the way down from further off ends in a false dip. */
const SCANNED = { slowings: [-0.08, -0.04, 0, 0.04, 0.08, 0.12], moreTurns: [0, -0.2, 0.2] };
/**
 * Shorter steps would show the solver's own roughness, and longer ones the bend of the cost's valley. `usual` is a large
 * error for a careful builder. Where the sweep leaves a deviation open, it is taken to be within that.
 */
const DEVIATIONS: Record<keyof Deviation, { step: number; stride: number; usual: number }> = {
  slowing: { step: 0.004, stride: 0.03, usual: 0.12 },
  steeper: { step: 0.008, stride: 0.1, usual: 0.15 },
  moreTurns: { step: 0.02, stride: 0.15, usual: 0.4 },
  largerCup: { step: 0.01, stride: 0.04, usual: 0.1 },
};
/**
 * These are not fitted, because a sweep hardly tells them from the deviations. They do move the band, so they widen the
 * spread. The pitch may vary along the winding by as much as it may be wrong as a whole.
 */
const UNEVENNESS: Record<keyof Unevenness, { step: number; usual: number }> = {
  flare: { step: 0.01, usual: 0.1 },
  pitchGradient: { step: 0.04, usual: 0.15 },
};
/** On the way down the usual sizes pull with a share of their weight, enough to hold what the sweep leaves open. */
const DESCENT = { pull: 0.1, rounds: 8, leastGain: 0.1 };
/** Another dip is followed down if it is this many times as high as the lowest, or less, and has its top or its tip elsewhere. */
const RIVALS = { most: 2, costRatio: 2, apart: { top: 0.025, turns: 0.1 } };

export interface HelixTrial extends Trial {
  deviation: Deviation;
  response: Response;
  aligned: Minimum<Alignment>;
  /** Of the scaled helix. */
  topHz: number;
}

export interface Explanation extends HelixTrial {
  /** What the deviation is from. */
  antenna: Antenna;
  /** The trial at which the derivatives were taken: this one, or the one before it. */
  base: HelixTrial;
  /** One for each deviation that was fitted. */
  sensitivities: Sensitivity[];
  /** Whether the scale or a deviation ended at the limit of the search, so that the real helix may lie beyond it. */
  isAtLimit: boolean;
}

export interface FitProblem {
  antenna: Antenna;
  drawnTopHz: number;
  samples: Samples;
  aligner: Aligner;
}

export const misfitOf = ({ aligned }: HelixTrial): number => costOf(aligned.best);

/** Always over one range, which sets the mesh: a change of mesh would swamp a short step. */
function solveFor(
  { antenna, drawnTopHz, samples: { hz } }: FitProblem,
  deviation: Deviation,
  trial = deviated(antenna, deviation),
): Task<Response | null> {
  const rangeHz: Range = [hz[0]! * Math.exp(SCALES[0]), hz.at(-1)! * Math.exp(SCALES[1])];
  return responseOf(trial, rangeHz, drawnTopHz * Math.exp(-deviation.slowing));
}

function candidateOf(deviation: Deviation, response: Response, aligned: Minimum<Alignment>): HelixTrial {
  const { residual } = aligned.best;
  return { at: [], residual, deviation, response, aligned, topHz: response.topHz / scaleOf(aligned.best) };
}

/** The deepest dips at each slowing and number of turns, lowest first. */
function* scanned(problem: FitProblem, ranges: Record<keyof Deviation, Range>): Task<HelixTrial[]> {
  const found: HelixTrial[] = [];
  const deviations = SCANNED.slowings
    .flatMap((slowing) => SCANNED.moreTurns.map((moreTurns) => ({ ...AS_DRAWN, slowing, moreTurns })))
    .filter((deviation) => DEVIATION_NAMES.every((name) => within(deviation[name], ranges[name])));
  for (const deviation of deviations) {
    const response = yield* solveFor(problem, deviation);
    if (!response) continue;
    const dips = (yield* problem.aligner.scan(response)).sort((one, other) => costOf(one) - costOf(other));
    for (const { at } of dips.slice(0, RIVALS.most + 1))
      found.push(candidateOf(deviation, response, problem.aligner.settle(response, at)));
  }
  return found.sort((one, other) => misfitOf(one) - misfitOf(other));
}

function* followedDown(
  problem: FitProblem,
  start: HelixTrial,
  ranges: Record<keyof Deviation, Range>,
): Task<Explanation> {
  const names = DEVIATION_NAMES.filter(
    (name) => ranges[name][1] - ranges[name][0] > 3 * DEVIATIONS[name].step,
  );
  const parameters = names.map((name) => ({ ...DEVIATIONS[name], range: ranges[name] }));
  /** With one more row for each deviation, which costs the whole slack at its usual size. */
  function held(
    candidate: HelixTrial,
    slack: number,
    at = names.map((name) => candidate.deviation[name]),
  ): HelixTrial {
    const rows = at.map((value, i) => (Math.sqrt(slack) * value) / parameters[i]!.usual);
    return { ...candidate, at, residual: Float64Array.from([...candidate.aligned.best.residual, ...rows]) };
  }
  function* tryAt(at: number[], near: HelixTrial, slack: number): Task<HelixTrial> {
    const deviation = { ...AS_DRAWN, ...Object.fromEntries(names.map((name, i) => [name, at[i]!])) };
    const [logScale, delay] = near.aligned.best.at as [number, number];
    // A slower wave, or more wire, lowers the resonances as a larger helix would.
    const longer =
      deviation.slowing -
      near.deviation.slowing +
      (deviation.moreTurns - near.deviation.moreTurns) / problem.antenna.turns / 4;
    const expected = clamp(logScale - longer, SCALES);
    const response = yield* solveFor(problem, deviation);
    // Two deviations together may pass a limit that neither does alone. That gains nothing.
    if (!response) return held(near, slack, at);
    return held(
      candidateOf(deviation, response, problem.aligner.settle(response, [expected, delay], true)),
      slack,
    );
  }
  // The slack shrinks as the fit improves, so each round weighs the rows anew.
  for (let [from, round] = [start, 1]; ; round++) {
    const pull = DESCENT.pull * slackOf(from.aligned.best.residual);
    const {
      best: moved,
      base,
      neighbours,
    } = yield* leastSquares(held(from, pull), parameters, (at, near) => tryAt(at, near, pull), {
      iterations: 1,
      leastGain: 0,
    });
    const best = candidateOf(
      moved.deviation,
      moved.response,
      problem.aligner.settle(moved.response, moved.aligned.best.at),
    );
    const slack = slackOf(best.aligned.best.residual);
    if (round < DESCENT.rounds && misfitOf(from) - misfitOf(best) > DESCENT.leastGain * slack) {
      from = best;
      continue;
    }
    const slopes = jacobianOf({ base, neighbours });
    const sensitivities = parameters.map(({ usual, range }, i) => ({
      residualSlope: slopes[i]!.slice(0, best.residual.length),
      topSlope: slopeAlong({ base, neighbours }, i)(({ topHz }) => Math.log(topHz)),
      usual,
      isHeld: range.includes(best.deviation[names[i]!]),
    }));
    const isAtLimit =
      SCALES.includes(best.aligned.best.at[0]!) ||
      names.some((name) => isAtWidest(name, best.deviation[name], DEVIATIONS[name].step));
    return { ...best, antenna: problem.antenna, base, sensitivities, isAtLimit };
  }
}

const isAlike = (one: HelixTrial, other: HelixTrial): boolean =>
  Math.abs(one.topHz / other.topHz - 1) < RIVALS.apart.top &&
  Math.abs(one.deviation.moreTurns - other.deviation.moreTurns) < RIVALS.apart.turns;

function* searchFrom(problem: FitProblem): Task<Explanation[]> {
  const { antenna, samples } = problem;
  const highestHz = samples.hz.at(-1)! * Math.exp(SCALES[1]);
  const ranges = Object.fromEntries(
    DEVIATION_NAMES.map((name) => [name, deviationRange(antenna, name, highestHz)]),
  ) as Record<keyof Deviation, Range>;
  const starts = yield* scanned(problem, ranges);
  const found: Explanation[] = [];
  const tried: HelixTrial[] = [];
  for (const start of starts) {
    if (found.length > RIVALS.most || misfitOf(start) > RIVALS.costRatio * misfitOf(starts[0]!)) break;
    if ([...tried, ...found].some((other) => isAlike(start, other))) continue;
    tried.push(start);
    found.push(yield* followedDown(problem, start, ranges));
  }
  return found;
}

/** The best explanation, and after it any that may put the band elsewhere. None if the solver takes no trial. */
export function* searchHelix(problem: FitProblem): Task<Explanation[]> {
  const found = yield* searchFrom(problem);
  const raised = withBendRaised(problem.antenna);
  if (raised && isSolvable(raised, [problem.drawnTopHz]))
    found.push(...(yield* searchFrom({ ...problem, antenna: raised })));
  return found.sort((one, other) => misfitOf(one) - misfitOf(other));
}

/** By central differences. Null if the solver refuses either side, as it does a winding that narrows into its pipe. */
function* sensitivityTo(
  name: keyof Unevenness,
  problem: FitProblem,
  { antenna, base }: Explanation,
): Task<Sensitivity | null> {
  const { step, usual } = UNEVENNESS[name];
  const [logScale, delay] = base.aligned.best.at as [number, number];
  const sides: HelixTrial[] = [];
  for (const value of [-step, step]) {
    const trial = woundUnevenly(deviated(antenna, base.deviation), { [name]: value });
    const response = yield* solveFor(problem, base.deviation, trial);
    if (!response) return null;
    // A flare changes the mean diameter by half as much.
    const expected = clamp(logScale - (name === 'flare' ? value / 2 : 0), SCALES);
    sides.push(
      candidateOf(base.deviation, response, problem.aligner.settle(response, [expected, delay], true)),
    );
  }
  const [below, above] = sides as [HelixTrial, HelixTrial];
  return {
    residualSlope: above.residual.map((value, i) => (value - below.residual[i]!) / (2 * step)),
    topSlope: Math.log(above.topHz / below.topHz) / (2 * step),
    usual,
    isHeld: true,
  };
}

/** The best of the explanations, with all that its spread depends on. */
export function* linearised(problem: FitProblem, explanations: readonly Explanation[]): Task<LinearFit> {
  const [best, ...others] = explanations as [Explanation, ...Explanation[]];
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
    scale: { residualSlope: jacobianOf(best.aligned)[0]!, topSlope: -1, usual: SCALES[1], isHeld: false },
    deviations: best.sensitivities,
    unevenness,
    rivals: others.map((other) => ({ cost: misfitOf(other), topHz: other.topHz })),
  };
}
