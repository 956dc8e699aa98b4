// Finds a short design that passes the design checks. It is used when the shortest winding from the search fails them.
import { DESIGN_LIMITS } from '../design/design.ts';
import { overallLengthM } from '../design/to-antenna.ts';
import { isSolvable } from '../solver/limits.ts';
import { finaliseWinding, type FinalisedWinding, type Solver, type PartsProblem } from './finalise.ts';
import type { Requirements, MatchedDesign } from './matched-design.ts';
import { bandWithMargin, type Evaluation, type WindingShape } from './winding-problem.ts';
import { confirmWinding, searchWinding } from './winding-search.ts';

/** A winding with a lower pitch is shorter for the same gain, but it has a narrow band and is harder to match. */
const MIN_STEEP_PITCH_DEG = 11;
const TURNS_STEP = 0.25;
/**
 * An upper bound on the ripple in the curve of gain against turns. If a winding misses the required gain by more than
 * this, every shorter winding misses it too.
 */
const RIPPLE_DB = 0.5;
/** Matching and checking are slow, so they are done for at most this many windings. */
const MAX_CHECKED = 4;

const withTurns = (shape: WindingShape, turns: number): WindingShape => ({
  ...shape,
  turns,
  ...(shape.profile && {
    profile: shape.profile.map((knot) => ({ ...knot, turn: turns * (knot.turn / shape.turns) })),
  }),
});

interface ShortenOptions {
  /** A problem whose objective is the shortest winding. */
  problem: PartsProblem;
  requirements: Requirements;
  solver: Solver;
  isAccepted: (matched: MatchedDesign) => boolean;
}

/** Removes turns from a winding, and returns the shortest version that is found to be acceptable once matched. */
async function removeTurns(
  shape: WindingShape,
  { problem, requirements, solver, isAccepted }: ShortenOptions,
): Promise<FinalisedWinding | null> {
  const shortestFirst: Evaluation[] = [];
  const maxTurns = TURNS_STEP * (Math.ceil(shape.turns / TURNS_STEP) - 1);
  for (let turns = maxTurns; turns >= DESIGN_LIMITS.turns[0];) {
    const shortened = withTurns(shape, turns);
    if (!isSolvable(problem.build(shortened), [...bandWithMargin(problem)])) break;
    const evaluation = await confirmWinding(problem, shortened, solver.evaluate);
    const gainMarginDb = evaluation.gainDbic - requirements.leastGainDbic!;
    if (gainMarginDb < -RIPPLE_DB) break;
    if (evaluation.unmet.length === 0) shortestFirst.unshift(evaluation);
    // Removing 10 % of the turns costs about 0.5 dB, so steps of that size are safe while the gain margin is large.
    turns -= TURNS_STEP * (gainMarginDb > 2 * RIPPLE_DB ? Math.ceil(turns / 10 / TURNS_STEP) : 1);
  }
  // Similar windings tend to fail for the same reason, so the step through the list doubles after each failure.
  for (let tries = 0; tries < MAX_CHECKED; tries++) {
    const evaluation = shortestFirst[2 ** tries - 1];
    if (!evaluation) break;
    const matched = await solver.matchAndCheck(problem.designOf(evaluation.shape), requirements);
    if (isAccepted(matched)) return { evaluation, matched };
  }
  return null;
}

/** Searches for the shortest uniform winding without a low pitch angle. Returns null if it is not acceptable once matched. */
async function shortestSteep({
  problem,
  requirements,
  solver,
  isAccepted,
}: ShortenOptions): Promise<FinalisedWinding | null> {
  const steep: PartsProblem = { ...problem, vary: 'uniform', minPitchDeg: MIN_STEEP_PITCH_DEG };
  const finalised = await finaliseWinding(
    steep,
    (await searchWinding(steep, solver)).shape,
    requirements,
    solver,
  );
  return isAccepted(finalised.matched) ? finalised : null;
}

/** Finds an acceptable design that is shorter than the given one, or null if there is none. */
export async function findShorter(
  shape: WindingShape,
  lengthM: number,
  options: ShortenOptions,
): Promise<FinalisedWinding | null> {
  const lengthOf = ({ matched }: FinalisedWinding): number => overallLengthM(matched.design);
  const [shortest] = (await Promise.all([removeTurns(shape, options), shortestSteep(options)]))
    .filter((each) => each !== null)
    .sort((one, other) => lengthOf(one) - lengthOf(other));
  return shortest && lengthOf(shortest) < lengthM ? shortest : null;
}
