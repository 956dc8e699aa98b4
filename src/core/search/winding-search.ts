// A global, seeded search for the best winding. It scatters trials over the uniform windings and refines the best
// few. For a shaped one it then evolves several starts from there, and gives the rest of its trials to the leader.
// Where it chooses the reflector too, it scatters windings in each kind, and evolves the best of each with its reflector.
import { shapeOf } from '../antenna/reflector.ts';
import { wavelengthM } from '../helix.ts';
import { InputError } from '../input-error.ts';
import { checkJob, isSolvable } from '../solver/limits.ts';
import { evolutionFrom, seededRandom, type Evolution, type Vector } from './evolution.ts';
import {
  byMerit,
  faultsOf,
  evaluationOf,
  frequenciesFor,
  scoreOf,
  type Objective,
  type Evaluate,
  type Evaluation,
  type Problem,
  type WindingShape,
} from './winding-problem.ts';
import { checkWidth, spaceOf, type Space } from './winding-space.ts';

const SEED = 1980;
/**
 * The work of each stage at an effort of 1: scattering, refining uniform windings, and evolving each kind of shaped
 * one. It is counted in trials and not in time, so that the answer does not depend on the machine.
 */
const TRIALS = { scattered: 100, uniform: 200, pitch: 600, both: 1200 };
const TRIALS_WITH_REFLECTOR = { scattered: 200, uniform: 900, pitch: 1800, both: 2400 };
/** A shaped winding shares no integrals, so a trial of many turns counts as several. */
const workOf = ({ turns, profile }: WindingShape): number => (profile ? 0.45 + (turns / 20) ** 1.7 : 1);
/** A trial counts as several if its reflector's section, from the axis to the rim, is longer than this many wavelengths. */
const USUAL_SECTION_WL = 2.2;
function reflectorWorkOf({ reflector }: WindingShape, { highHz }: Problem): number {
  if (!reflector) return 0;
  const { floorDiameterM, rimDiameterM, depthM } = shapeOf(reflector);
  const sectionM = floorDiameterM / 2 + Math.hypot((rimDiameterM - floorDiameterM) / 2, depthM);
  return Math.max(0, (sectionM / wavelengthM(highHz) / USUAL_SECTION_WL) ** 2 - 1);
}
/**
 * How each start of a shaped search differs from the best uniform winding. The best shaped ones start flat, and
 * some are much narrower, working near the foot of the axial mode.
 */
const STARTS = [
  { ramp: 1, narrowing: 0 },
  { ramp: 0.5, narrowing: 0.25 },
];
/** In a cone the best shaped winding may be close to the uniform one. */
const STARTS_WITH_REFLECTOR = [{ ramp: 0, narrowing: 0 }, ...STARTS];
/** The share of a stage's work in which its starts compete. */
const COMPETING_SHARE = 0.5;
/** Of the greatest length. Gain grows with length but for a ripple, and gain to spare widens the band. */
const LEAST_SHARE: Partial<Record<Objective['kind'], number>> = { gain: 0.7, band: 0.4 };
/** A horn gives the gain in place of the winding's length. */
const LEAST_SHARE_WITH_REFLECTOR: typeof LEAST_SHARE = { gain: 0.3, band: 0.3 };
/**
 * The shortest winding is first tried this far under the greatest length. Later trials go to a little under where the
 * best so far would just have the gain. A shaped one is sought within a range of the best uniform one's length.
 */
const SHORTEST = {
  firstDb: -5,
  lengthPerGain: 1.5,
  aheadDb: 0.5,
  shaped: { most: 1.1, least: 0.4, start: 0.6 },
};
/** The refining that each kind of reflector needs. With less, the poorer kinds are left out. */
const WORK_PER_KIND = 225;
const SETTLED_SPREAD = 0.002;
/** The best trials are confirmed in turn, up to this many, until one holds on the fine grid. */
const MOST_CONFIRMED = 8;
const NOTCH_DB = 0.05;
const REFUSED_SCORE = -1e9;

export interface SearchOptions {
  evaluate: Evaluate;
  signal?: AbortSignal;
  onProgress?: (done: number) => void;
  /** Hears of each better trial. It is not confirmed. */
  onBest?: (found: Evaluation) => void;
}

interface Scored {
  point: Vector;
  score: number;
  found?: Evaluation;
}

async function solved(
  problem: Problem,
  shape: WindingShape,
  grid: 'trial' | 'fine',
  evaluate: Evaluate,
  hasAround = problem.aim.kind === 'band',
): Promise<Evaluation> {
  const antenna = problem.build(shape);
  const { within, around } = frequenciesFor(problem, grid, hasAround);
  checkJob(antenna, within);
  const taken =
    around.length > 0 && !isSolvable(antenna, around)
      ? around.filter((hz) => isSolvable(antenna, [hz]))
      : around;
  // The band is solved alone for a confirmation, so that a wider sweep's mesh does not move its figures.
  const parts =
    grid === 'fine' ? [within, taken].filter(({ length }) => length > 0) : [[...within, ...taken]];
  const sweep = (await Promise.all(parts.map((frequenciesHz) => evaluate(antenna, frequenciesHz))))
    .flat()
    .sort((one, other) => one.frequencyHz - other.frequencyHz);
  return evaluationOf(problem, shape, antenna, sweep);
}

/** Solves a winding on a fine grid over its band and margin. Rejects with an InputError if the solver refuses it. */
export const confirmWinding = (
  problem: Problem,
  shape: WindingShape,
  evaluate: Evaluate,
): Promise<Evaluation> => solved(problem, shape, 'fine', evaluate);

/** Where, around its band, a winding keeps the gain and the axial ratio that are asked for. */
export const usableBandHz = async (
  problem: Problem,
  shape: WindingShape,
  evaluate: Evaluate,
): Promise<Evaluation['usableHz']> => (await solved(problem, shape, 'fine', evaluate, true)).usableHz;

const byScore = (one: Scored, other: Scored): number => other.score - one.score;

/** Points of Halton's sequence, which fill the cube evenly. */
const scattered = (count: number, dimensions: number): Vector[] =>
  Array.from({ length: count }, (_, index) =>
    [2, 3, 5].slice(0, dimensions).map((base) => {
      let part = 0;
      for (let rest = index + 1, unit = 1 / base; rest > 0; rest = Math.floor(rest / base), unit /= base)
        part += (rest % base) * unit;
      return part;
    }),
  );

/** The best points that are not near a better one. */
function distinctBest(trials: readonly Scored[], count: number): Scored[] {
  const chosen: Scored[] = [];
  const isNear = (one: Vector, other: Vector): boolean =>
    one.every((value, i) => i === 0 || Math.abs(value - other[i]!) < 0.2);
  for (const trial of trials.toSorted(byScore))
    if (chosen.length < count && !chosen.some(({ point }) => isNear(point, trial.point))) chosen.push(trial);
  return chosen;
}

/**
 * Resolves with the best confirmed winding, or with the nearest if none meets every demand. Rejects with an
 * InputError if the solver takes no winding at all in this construction.
 */
export async function searchWinding(
  problem: Problem,
  { evaluate, signal, onProgress, onBest }: SearchOptions,
): Promise<Evaluation> {
  checkWidth(problem);
  const { effort = 1, aim } = problem;
  const hasReflector = problem.widestM !== undefined;
  const counts = hasReflector ? TRIALS_WITH_REFLECTOR : TRIALS;
  const leastShare = (hasReflector ? LEAST_SHARE_WITH_REFLECTOR : LEAST_SHARE)[aim.kind];
  const vary = problem.vary === 'both' && problem.diameterM ? 'pitch' : problem.vary;
  const budget = (stage: keyof typeof TRIALS): number => Math.max(16, Math.round(effort * counts[stage]));
  // Before a shaped search the uniform one need only find the way, unless it is to settle the reflector.
  const refining = budget('uniform') / (vary === 'uniform' || hasReflector ? 1 : 3);
  const planned = budget('scattered') + refining + (vary === 'uniform' ? 0 : budget(vary));
  const random = seededRandom(SEED);
  const trials: Scored[] = [];
  let work = 0;
  let refusal: InputError | undefined;
  let best: Evaluation | undefined;
  const ranking = (some: readonly Pick<Scored, 'found'>[]): Evaluation[] =>
    some.flatMap(({ found }) => found ?? []).sort(byMerit(problem));

  async function tryOne(space: Space, point: Vector): Promise<Scored> {
    const shape = space.shapeAt(point);
    work += workOf(shape) + reflectorWorkOf(shape, problem);
    try {
      const found = await solved(problem, shape, 'trial', evaluate);
      return { point, found, score: scoreOf(problem, found, true) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
      return { point, score: REFUSED_SCORE };
    }
  }

  async function tryAll(space: Space, points: Vector[]): Promise<Scored[]> {
    signal?.throwIfAborted();
    const scored = await Promise.all(points.map((point) => tryOne(space, point)));
    signal?.throwIfAborted();
    trials.push(...scored);
    const [better] = ranking([{ found: best }, ...scored]);
    if (better && better !== best) onBest?.(better);
    best = better;
    onProgress?.(Math.min(0.99, work / planned));
    return scored;
  }

  /** The starts take turns for a while. Then the best goes on, or the next best once that has settled. */
  async function evolve(space: Space, starts: Vector[], spread: number, count: number): Promise<void> {
    const population = 4 + Math.floor(3 * Math.log(space.dimensions));
    const runs = starts.map((start): { evolution: Evolution; score: number } => ({
      evolution: evolutionFrom(start, spread, population, random),
      score: -Infinity,
    }));
    for (let generation = 0, before = work; work - before < count; generation++) {
      const live = runs.filter(({ evolution }) => evolution.spread() > SETTLED_SPREAD);
      const areStartsCompeting = work - before < COMPETING_SHARE * count;
      const run = areStartsCompeting
        ? live[generation % live.length]
        : live.sort((one, other) => other.score - one.score)[0];
      if (!run) return;
      const scores = (await tryAll(space, run.evolution.ask())).map(({ score }) => score);
      run.evolution.tell(scores);
      run.score = Math.max(run.score, ...scores);
    }
  }

  const leader = (): Scored => trials.toSorted(byScore)[0]!;
  const uniform = spaceOf(problem, 'uniform', leastShare);
  const kinds = uniform.reflectorStarts;
  const windings = scattered(
    Math.ceil(budget('scattered') / (kinds.length || 1)),
    uniform.dimensions - uniform.reflectorDimensions,
  );
  const points = windings.flatMap((point) =>
    hasReflector ? kinds.map((kind) => ({ point, kind })) : [{ point, kind: { point: [], isHorn: false } }],
  );
  let share = aim.kind === 'shortest' ? uniform.lengthened(1, SHORTEST.firstDb) : 1;
  for (let from = 0; from < points.length; from += 8) {
    // Only a beamwidth, or a horn of the greatest length, leaves no clue to the winding's length.
    const placed = ({ point, kind }: (typeof points)[number]): Vector => [
      aim.kind === 'beamwidth' || (aim.kind === 'gain' && kind.isHorn) ? point.at(-1)! : share,
      ...point.slice(0, -1),
      ...kind.point,
    ];
    await tryAll(uniform, points.slice(from, from + 8).map(placed));
    const { point, found } = leader();
    if (aim.kind === 'shortest' && found) {
      const longerDb = SHORTEST.lengthPerGain * (aim.leastGainDbic - found.gainDbic) - SHORTEST.aheadDb;
      share = uniform.lengthened(point[0]!, longerDb);
    }
  }
  if (!leader().found) throw refusal!;
  const pointsOf = (some: Scored[]): Vector[] => some.map(({ point }) => point);
  if (hasReflector) {
    const bestOfKinds = kinds.map(
      (_, kind) => trials.filter((_, i) => i % kinds.length === kind).sort(byScore)[0]!,
    );
    const starts = bestOfKinds.sort(byScore).slice(0, Math.ceil(refining / WORK_PER_KIND));
    await evolve(uniform, pointsOf(starts), 0.1, refining);
  } else await evolve(uniform, pointsOf(distinctBest(trials, refining < 100 ? 1 : 3)), 0.08, refining);

  if (vary !== 'uniform') {
    const { point, found } = leader();
    const { most, least, start: startShare } = SHORTEST.shaped;
    const [space, from] =
      aim.kind === 'shortest'
        ? [
            spaceOf({ ...problem, longestM: Math.min(problem.longestM, most * found!.lengthM) }, vary, least),
            point.with(0, startShare),
          ]
        : [spaceOf(problem, vary, leastShare), point];
    const starts = (hasReflector ? STARTS_WITH_REFLECTOR : STARTS).slice(0, effort < 0.5 ? 1 : undefined);
    await evolve(
      space,
      starts.map((start) => space.fromUniform(from, start)),
      0.15,
      budget(vary),
    );
  }

  const ranked = ranking(trials);
  const confirmed: Evaluation[] = [];
  // The best trials are near twins, so each failure passes over more of them.
  for (let place = 0; confirmed.length < MOST_CONFIRMED && place < ranked.length; place = 2 * place + 1) {
    const trial = ranked[place]!;
    const found = await confirmWinding(problem, trial.shape, evaluate);
    signal?.throwIfAborted();
    confirmed.push(found);
    if (faultsOf(found) <= faultsOf(trial) && found.gainDbic > trial.gainDbic - NOTCH_DB) break;
  }
  onProgress?.(1);
  return confirmed.sort(byMerit(problem))[0]!;
}
