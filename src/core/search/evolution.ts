// CMA-ES, the covariance matrix adaptation evolution strategy, after Hansen's tutorial (2016). It maximises a score
// over the unit cube. Samples are drawn through a Cholesky factor of the covariance, and a seed makes runs repeatable.
import { clamp, sum, type Range } from '../numbers.ts';

export type Vector = number[];

/** Maps a coordinate of the unit cube, from 0 to 1, onto a range with a logarithmic scale. */
export const logInterpolate = ([low, high]: Range, fraction: number): number =>
  low * (high / low) ** fraction;

/** Returns a generator of uniform numbers in [0, 1), made from a Weyl sequence and a multiply-and-shift hash. */
export function seededRandom(seed: number): () => number {
  return () => {
    let mixed = (seed = (seed + 0x9e3779b9) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
}

const dot = (one: Vector, other: Vector): number => one.reduce((sum, value, i) => sum + value * other[i]!, 0);

function cholesky(matrix: Vector[]): Vector[] {
  const lower = matrix.map((row) => row.map(() => 0));
  lower.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = matrix[i]![j]! - dot(row.slice(0, j), lower[j]!);
      row[j] = i === j ? Math.sqrt(Math.max(rest, 1e-14)) : rest / lower[j]![j]!;
    }
  });
  return lower;
}

/** A point outside the cube gets the score of the nearest point inside, minus this factor times the squared distance. */
const BOUNDARY_PENALTY = 3;

interface CmaSettings {
  /** The initial standard deviation of each coordinate. */
  initialStepSize: number;
  populationSize: number;
  random: () => number;
}

/** The state of one CMA-ES run. */
interface CmaRun {
  /** Samples the points of the next generation. */
  ask: () => Vector[];
  /** Updates the distribution from the scores of those points. A higher score is better. */
  tell: (scores: readonly number[]) => void;
  /** The largest standard deviation of any coordinate in the next generation. */
  maxDeviation: () => number;
}

function createRun(start: Vector, { initialStepSize, populationSize, random }: CmaSettings): CmaRun {
  const n = start.length;
  const rawWeights = Array.from({ length: populationSize >> 1 }, (_, i) =>
    Math.log((populationSize + 1) / 2 / (i + 1)),
  );
  const weights = rawWeights.map((weight) => weight / sum(rawWeights));
  // In the tutorial's notation, these are μ_eff, the learning rates c_σ, c_c, c_1 and c_μ, the damping d_σ, and E‖N(0, I)‖.
  const muEff = 1 / dot(weights, weights);
  const stepRate = (muEff + 2) / (n + muEff + 5);
  const pathRate = (4 + muEff / n) / (n + 4 + (2 * muEff) / n);
  const rankOneRate = 2 / ((n + 1.3) ** 2 + muEff);
  const rankMuRate = Math.min(1 - rankOneRate, (2 * (muEff - 1.75 + 1 / muEff)) / ((n + 2) ** 2 + muEff));
  const damping = 1 + stepRate + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1);
  const expectedNorm = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());

  let [mean, stepSize] = [start, initialStepSize];
  let covariance: Vector[] = start.map((_, i) => start.map((_, j) => Number(i === j)));
  let [stepPath, path] = [start.map(() => 0), start.map(() => 0)];
  // For each sample, z is drawn from N(0, I), y from N(0, covariance), and the point is mean + stepSize · y.
  let offspring: { z: Vector; y: Vector; point: Vector }[] = [];
  const clampToCube = (point: Vector): Vector => point.map((value) => clamp(value, [0, 1]));

  return {
    maxDeviation: () => stepSize * Math.sqrt(Math.max(...covariance.map((row, i) => row[i]!))),
    ask() {
      const lower = cholesky(covariance);
      offspring = Array.from({ length: populationSize }, () => {
        const z = start.map(normal);
        const y = lower.map((row) => dot(row, z));
        return { z, y, point: mean.map((value, i) => value + stepSize * y[i]!) };
      });
      return offspring.map(({ point }) => clampToCube(point));
    },
    tell(scores) {
      const ranked = offspring
        .map((each, i) => {
          const excess = clampToCube(each.point).map((value, j) => value - each.point[j]!);
          return { ...each, score: scores[i]! - BOUNDARY_PENALTY * dot(excess, excess) };
        })
        .sort((one, other) => other.score - one.score);
      const weightedMean = (read: (each: (typeof ranked)[number]) => number): number =>
        dot(weights, ranked.map(read));
      const updatePath = (old: Vector, rate: number, sample: 'z' | 'y'): Vector =>
        old.map(
          (value, i) =>
            (1 - rate) * value +
            Math.sqrt(rate * (2 - rate) * muEff) * weightedMean((each) => each[sample][i]!),
        );
      mean = mean.map((value, i) => value + stepSize * weightedMean(({ y }) => y[i]!));
      [stepPath, path] = [updatePath(stepPath, stepRate, 'z'), updatePath(path, pathRate, 'y')];
      covariance = covariance.map((row, i) =>
        row.map(
          (value, j) =>
            (1 - rankOneRate - rankMuRate) * value +
            rankOneRate * path[i]! * path[j]! +
            rankMuRate * weightedMean(({ y }) => y[i]! * y[j]!),
        ),
      );
      stepSize *= Math.exp(
        Math.min(1, (stepRate / damping) * (Math.sqrt(dot(stepPath, stepPath)) / expectedNorm - 1)),
      );
    },
  };
}

/** The fraction of the budget during which the runs from different starts take turns. */
const ROUND_ROBIN_FRACTION = 0.5;

interface EvolveOptions extends CmaSettings {
  budget: number;
  /** Returns how much of the budget has been used. Without it, the budget is a number of generations. */
  spent?: () => number;
  /** A run has converged, and stops, when no coordinate has a standard deviation above this. */
  tolerance?: number;
}

/**
 * Runs CMA-ES from each start until the budget is spent. The runs take turns at first. After that only the best run
 * continues. If that run converges, the next best takes over. Nothing is returned: `score` must record the results.
 */
export function* evolve<Step>(
  starts: readonly Vector[],
  { budget, spent, tolerance = 0, ...settings }: EvolveOptions,
  score: (points: Vector[], generation: number) => Generator<Step, number[]>,
): Generator<Step, void> {
  const runs = starts.map((start) => ({ ...createRun(start, settings), bestScore: -Infinity }));
  for (let generation = 0; ; generation++) {
    const used = spent?.() ?? generation;
    const active = runs.filter((run) => run.maxDeviation() > tolerance);
    if (used >= budget || active.length === 0) return;
    const run =
      used < ROUND_ROBIN_FRACTION * budget
        ? active[generation % active.length]!
        : active.sort((one, other) => other.bestScore - one.bestScore)[0]!;
    const scores = yield* score(run.ask(), generation);
    run.tell(scores);
    run.bestScore = Math.max(run.bestScore, ...scores);
  }
}
