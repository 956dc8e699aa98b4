// A seeded global search for the best winding. It samples the uniform windings evenly and refines the best few by
// CMA-ES. For a shaped winding, it then runs CMA-ES again from several variations of the best uniform one.
// If it also chooses the reflector, it samples windings in each kind of reflector, and refines the best of each kind
// together with that reflector's sizes.
import type { Antenna } from '../antenna/antenna.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { checkJob, isSolvable } from '../solver/limits.ts';
import type { Simulation } from '../solver/result.ts';
import { concurrently, subtask, runInSlices, waitFor, type AsyncTask, type TaskOptions } from '../task.ts';
import { evolve, seededRandom, type Vector } from './evolution.ts';
import {
  byMerit,
  faultRank,
  evaluationOf,
  frequenciesFor,
  scoreOf,
  type Objective,
  type Evaluate,
  type Evaluation,
  type WindingProblem,
  type WindingShape,
} from './winding-problem.ts';
import { checkWidth, windingSpaceOf, type WindingSpace } from './winding-space.ts';

const SEED = 1980;
/**
 * The budget of each stage at an effort of 1: sampling, refining uniform windings, and refining each kind of shaped
 * winding. It is counted in trials rather than time, so that the result does not depend on the machine.
 */
const TRIALS = { sampling: 100, uniform: 200, pitch: 600, both: 1200 };
const TRIALS_WITH_REFLECTOR = { sampling: 200, uniform: 900, pitch: 1800, both: 2400 };
/**
 * The cost of a winding, in trials. A long shaped winding costs several trials, because its turns differ and the solver
 * cannot reuse integrals.
 */
const windingCost = ({ turns, profile }: WindingShape): number => (profile ? 0.45 + (turns / 20) ** 1.7 : 1);
/** A trial costs extra if its reflector's cross-section, from the axis to the rim, is longer than this many wavelengths. */
const TYPICAL_SECTION_WL = 2.2;
function reflectorCost({ reflector }: WindingShape, { highHz }: WindingProblem): number {
  if (!reflector) return 0;
  const { baseDiameterM, rimDiameterM, depthM } = shapeOf(reflector);
  const sectionM = baseDiameterM / 2 + Math.hypot((rimDiameterM - baseDiameterM) / 2, depthM);
  return Math.max(0, (sectionM / wavelengthM(highHz) / TYPICAL_SECTION_WL) ** 2 - 1);
}
/**
 * How each starting point of a shaped search differs from the best uniform winding. The best shaped windings begin
 * with a low pitch, and some are much narrower, so that they work near the lower limit of the axial mode.
 */
const STARTS = [
  { ramp: 1, narrowing: 0 },
  { ramp: 0.5, narrowing: 0.25 },
];
/** In a cone the best shaped winding may be close to the uniform one. */
const STARTS_WITH_REFLECTOR = [{ ramp: 0, narrowing: 0 }, ...STARTS];
/**
 * The shortest winding to try, as a fraction of the maximum length. Apart from a ripple, gain grows with length, and
 * spare gain widens the usable band.
 */
const MIN_LENGTH_FRACTION: Partial<Record<Objective['kind'], number>> = { gain: 0.7, band: 0.4 };
/** In a horn, the gain comes from the horn rather than from the length of the winding. */
const MIN_LENGTH_FRACTION_WITH_REFLECTOR: typeof MIN_LENGTH_FRACTION = { gain: 0.3, band: 0.3 };
/** How the search for the shortest winding chooses the lengths to try. A length ratio in dB is 10 log of the ratio. */
const SHORTEST = {
  /** The length of the first trials, relative to the maximum length. */
  firstDb: -5,
  /**
   * The increase in length, in dB, for each dB of gain. Used to predict the length that just gives the required gain.
   */
  lengthPerGain: 1.5,
  /** Later trials are this much shorter than that prediction. */
  undershootDb: 0.5,
  /**
   * The maximum length of a shaped winding is `max` times that of the best uniform winding. The minimum length is `min`
   * times this maximum. `start` is the initial length coordinate, from 0 to 1.
   */
  shaped: { max: 1.1, min: 0.4, start: 0.6 },
};
/** The trials needed to refine one kind of reflector. If the budget is too small for all kinds, the worst are dropped. */
const TRIALS_PER_REFLECTOR_KIND = 225;
const CONVERGENCE_TOLERANCE = 0.002;
/** Up to this many of the best trials are solved again on the fine frequency grid, until a result is confirmed. */
const MAX_CONFIRMATIONS = 8;
/** A trial that loses this much gain on the fine grid has a notch between the frequencies of the coarse grid. */
const NOTCH_DB = 0.05;
const UNSOLVABLE_SCORE = -1e9;

/** Solves an antenna, either on this thread or by waiting for a worker. */
type SolveTask = (antenna: Antenna, frequenciesHz: number[]) => AsyncTask<Simulation[]>;

interface ScoredPoint {
  point: Vector;
  score: number;
  /** Missing if the solver rejected the winding. */
  evaluation?: Evaluation;
}

function* solveWinding(
  problem: WindingProblem,
  shape: WindingShape,
  grid: 'trial' | 'fine',
  solve: SolveTask,
  includesOutOfBand = problem.objective.kind === 'band',
): AsyncTask<Evaluation> {
  const antenna = problem.build(shape);
  const { inBand, outOfBand } = frequenciesFor(problem, grid, includesOutOfBand);
  checkJob(antenna, inBand);
  const solvable =
    outOfBand.length > 0 && !isSolvable(antenna, outOfBand)
      ? outOfBand.filter((hz) => isSolvable(antenna, [hz]))
      : outOfBand;
  // A confirmation solves the band separately, because a wider sweep has a different mesh, which would shift the results.
  const jobs =
    grid === 'fine' ? [inBand, solvable].filter(({ length }) => length > 0) : [[...inBand, ...solvable]];
  const sweep = (yield* concurrently(jobs.map((frequenciesHz) => solve(antenna, frequenciesHz))))
    .flat()
    .sort((one, other) => one.frequencyHz - other.frequencyHz);
  return evaluationOf(problem, shape, antenna, sweep);
}

const byScore = (one: ScoredPoint, other: ScoredPoint): number => other.score - one.score;

/** The first points of the Halton sequence, which fill the unit cube evenly. */
const haltonPoints = (count: number, dimensions: number): Vector[] =>
  Array.from({ length: count }, (_, index) =>
    [2, 3, 5].slice(0, dimensions).map((base) => {
      let value = 0;
      for (let rest = index + 1, unit = 1 / base; rest > 0; rest = Math.floor(rest / base), unit /= base)
        value += (rest % base) * unit;
      return value;
    }),
  );

/** The best trials, leaving out any that is close to a better one in every coordinate other than length. */
function distinctBest(trials: readonly ScoredPoint[], count: number): ScoredPoint[] {
  const chosen: ScoredPoint[] = [];
  const isNear = (one: Vector, other: Vector): boolean =>
    one.every((value, i) => i === 0 || Math.abs(value - other[i]!) < 0.2);
  for (const trial of trials.toSorted(byScore))
    if (chosen.length < count && !chosen.some(({ point }) => isNear(point, trial.point))) chosen.push(trial);
  return chosen;
}

/**
 * Returns the best confirmed winding, or the closest if none meets every requirement. Throws an InputError if the
 * solver rejects every winding in this construction. `onBest` receives each new best trial, before any confirmation.
 */
export function* windingSearch(
  problem: WindingProblem,
  solve: SolveTask,
  onBest?: (evaluation: Evaluation) => void,
): AsyncTask<Evaluation> {
  checkWidth(problem);
  const { effort = 1, objective } = problem;
  const hasReflector = problem.widestM !== undefined;
  const counts = hasReflector ? TRIALS_WITH_REFLECTOR : TRIALS;
  const minLengthFraction = (hasReflector ? MIN_LENGTH_FRACTION_WITH_REFLECTOR : MIN_LENGTH_FRACTION)[
    objective.kind
  ];
  const vary = problem.vary === 'both' && problem.diameterM ? 'pitch' : problem.vary;
  const budgetOf = (stage: keyof typeof TRIALS): number => Math.max(16, Math.round(effort * counts[stage]));
  // Before a shaped search, a rough uniform result is enough, unless this stage must also choose the reflector.
  const uniformBudget = budgetOf('uniform') / (vary === 'uniform' || hasReflector ? 1 : 3);
  const totalBudget = budgetOf('sampling') + uniformBudget + (vary === 'uniform' ? 0 : budgetOf(vary));
  const random = seededRandom(SEED);
  const trials: ScoredPoint[] = [];
  let cost = 0;
  let progress = 0;
  let firstError: InputError | undefined;
  let best: Evaluation | undefined;
  const rank = (some: readonly Pick<ScoredPoint, 'evaluation'>[]): Evaluation[] =>
    some.flatMap(({ evaluation }) => evaluation ?? []).sort(byMerit(problem));

  function* runTrial(space: WindingSpace, point: Vector): AsyncTask<ScoredPoint> {
    const shape = space.shapeAt(point);
    cost += windingCost(shape) + reflectorCost(shape, problem);
    try {
      const evaluation = yield* solveWinding(problem, shape, 'trial', solve);
      return { point, evaluation, score: scoreOf(problem, evaluation, true) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      firstError ??= error;
      return { point, score: UNSOLVABLE_SCORE };
    }
  }

  /** Runs a batch of trials, records them, and returns their scores. */
  function* runBatch(space: WindingSpace, points: Vector[]): AsyncTask<number[]> {
    const batch = yield* subtask(
      [progress, progress],
      concurrently(points.map((point) => runTrial(space, point))),
    );
    trials.push(...batch);
    const [newBest] = rank([{ evaluation: best }, ...batch]);
    if (newBest && newBest !== best) onBest?.(newBest);
    best = newBest;
    progress = Math.min(0.99, cost / totalBudget);
    yield progress;
    return batch.map(({ score }) => score);
  }

  function refine(
    space: WindingSpace,
    starts: Vector[],
    initialStepSize: number,
    budget: number,
  ): AsyncTask<void> {
    const costBefore = cost;
    const options = {
      initialStepSize,
      populationSize: 4 + Math.floor(3 * Math.log(space.dimensions)),
      random,
      budget,
      spent: () => cost - costBefore,
      tolerance: CONVERGENCE_TOLERANCE,
    };
    return evolve(starts, options, (points) => runBatch(space, points));
  }

  const bestTrial = (): ScoredPoint => trials.toSorted(byScore)[0]!;
  const uniform = windingSpaceOf(problem, 'uniform', minLengthFraction);
  const kinds = uniform.reflectorStarts;
  const windings = haltonPoints(
    Math.ceil(budgetOf('sampling') / (kinds.length || 1)),
    uniform.dimensions - uniform.reflectorDimensions,
  );
  const samples = windings.flatMap((point) =>
    hasReflector ? kinds.map((kind) => ({ point, kind })) : [{ point, kind: { point: [], isHorn: false } }],
  );
  let lengthCoordinate = objective.kind === 'shortest' ? uniform.lengthenBy(1, SHORTEST.firstDb) : 1;
  for (let from = 0; from < samples.length; from += 8) {
    // The length is sampled only if it cannot be predicted: for a target beamwidth, or for the most gain in a horn.
    const toPoint = ({ point, kind }: (typeof samples)[number]): Vector => [
      objective.kind === 'beamwidth' || (objective.kind === 'gain' && kind.isHorn)
        ? point.at(-1)!
        : lengthCoordinate,
      ...point.slice(0, -1),
      ...kind.point,
    ];
    yield* runBatch(uniform, samples.slice(from, from + 8).map(toPoint));
    const { point, evaluation } = bestTrial();
    if (objective.kind === 'shortest' && evaluation) {
      const longerDb =
        SHORTEST.lengthPerGain * (objective.leastGainDbic - evaluation.gainDbic) - SHORTEST.undershootDb;
      lengthCoordinate = uniform.lengthenBy(point[0]!, longerDb);
    }
  }
  if (!bestTrial().evaluation) throw firstError!;
  const pointsOf = (some: ScoredPoint[]): Vector[] => some.map(({ point }) => point);
  if (hasReflector) {
    const bestOfKinds = kinds.map(
      (_, kind) => trials.filter((_, i) => i % kinds.length === kind).sort(byScore)[0]!,
    );
    const starts = bestOfKinds.sort(byScore).slice(0, Math.ceil(uniformBudget / TRIALS_PER_REFLECTOR_KIND));
    yield* refine(uniform, pointsOf(starts), 0.1, uniformBudget);
  } else {
    yield* refine(uniform, pointsOf(distinctBest(trials, uniformBudget < 100 ? 1 : 3)), 0.08, uniformBudget);
  }

  if (vary !== 'uniform') {
    const { point, evaluation } = bestTrial();
    const { max, min, start: startCoordinate } = SHORTEST.shaped;
    const [space, from] =
      objective.kind === 'shortest'
        ? [
            windingSpaceOf(
              { ...problem, longestM: Math.min(problem.longestM, max * evaluation!.lengthM) },
              vary,
              min,
            ),
            point.with(0, startCoordinate),
          ]
        : [windingSpaceOf(problem, vary, minLengthFraction), point];
    const starts = (hasReflector ? STARTS_WITH_REFLECTOR : STARTS).slice(0, effort < 0.5 ? 1 : undefined);
    yield* refine(
      space,
      starts.map((start) => space.fromUniform(from, start)),
      0.15,
      budgetOf(vary),
    );
  }

  const ranked = rank(trials);
  const confirmed: Evaluation[] = [];
  // The best trials are nearly identical, so the step through the ranking doubles after each failed confirmation.
  for (let i = 0; confirmed.length < MAX_CONFIRMATIONS && i < ranked.length; i = 2 * i + 1) {
    const trial = ranked[i]!;
    const fine = yield* subtask([progress, progress], solveWinding(problem, trial.shape, 'fine', solve));
    confirmed.push(fine);
    if (faultRank(fine) <= faultRank(trial) && fine.gainDbic > trial.gainDbic - NOTCH_DB) break;
  }
  return confirmed.sort(byMerit(problem))[0]!;
}

// The functions below run these tasks for the page, which sends the solves to its pool of workers through `evaluate`.

const solveWith =
  (evaluate: Evaluate): SolveTask =>
  (antenna, frequenciesHz) =>
    waitFor(evaluate(antenna, frequenciesHz));

export interface SearchOptions extends TaskOptions {
  evaluate: Evaluate;
  onBest?: (evaluation: Evaluation) => void;
}

/** Runs `windingSearch`. All the trials of a batch are passed to `evaluate` at once. */
export const searchWinding = (
  problem: WindingProblem,
  { evaluate, onBest, signal, onProgress }: SearchOptions,
): Promise<Evaluation> =>
  runInSlices(windingSearch(problem, solveWith(evaluate), onBest), { signal, onProgress });

/** Solves a winding on the fine grid over its band and margin. Rejects with an InputError if it cannot be solved. */
export const confirmWinding = (
  problem: WindingProblem,
  shape: WindingShape,
  evaluate: Evaluate,
): Promise<Evaluation> => runInSlices(solveWinding(problem, shape, 'fine', solveWith(evaluate)));

/** Finds the frequency range, around the band, over which a winding has the required gain and axial ratio. */
export const usableBandHz = async (
  problem: WindingProblem,
  shape: WindingShape,
  evaluate: Evaluate,
): Promise<Evaluation['usableHz']> =>
  (await runInSlices(solveWinding(problem, shape, 'fine', solveWith(evaluate), true))).usableHz;
