// Finds a short design that passes the review, for when the shortest winding that a search found does not.
import { DESIGN_LIMITS } from '../design/design.ts';
import { overallLengthM } from '../design/to-antenna.ts';
import { isSolvable } from '../solver/limits.ts';
import { buildable, type Reviewed, type Solver, type StockProblem } from './buildable.ts';
import type { Brief, Offer } from './offer.ts';
import { scoredBand, type Evaluation, type WindingShape } from './winding-problem.ts';
import { confirmWinding, searchWinding } from './winding-search.ts';

/** A flatter winding is shorter for its gain, but has a narrow band and leaves little room for a match. */
const ORDINARY_PITCH_DEG = 11;
const TURNS_STEP = 0.25;
/** Gain ripples with the number of turns by less than this, so no still shorter winding can recover such a loss. */
const RIPPLE_DB = 0.5;
/** A review is slow, so only this many windings get one. */
const MOST_REVIEWED = 4;

const withTurns = (shape: WindingShape, turns: number): WindingShape => ({
  ...shape,
  turns,
  ...(shape.profile && {
    profile: shape.profile.map((knot) => ({ ...knot, turn: turns * (knot.turn / shape.turns) })),
  }),
});

interface Shortening {
  /** Its aim is the shortest winding. */
  problem: StockProblem;
  brief: Brief;
  solver: Solver;
  isAccepted: (offer: Offer) => boolean;
}

/** The same winding with the fewest turns whose offer is accepted. */
async function cutDown(
  shape: WindingShape,
  { problem, brief, solver, isAccepted }: Shortening,
): Promise<Reviewed | null> {
  const shortestFirst: Evaluation[] = [];
  const mostTurns = TURNS_STEP * (Math.ceil(shape.turns / TURNS_STEP) - 1);
  for (let turns = mostTurns; turns >= DESIGN_LIMITS.turns[0];) {
    const cut = withTurns(shape, turns);
    if (!isSolvable(problem.build(cut), [...scoredBand(problem)])) break;
    const found = await confirmWinding(problem, cut, solver.evaluate);
    const spareDb = found.gainDbic - brief.leastGainDbic!;
    if (spareDb < -RIPPLE_DB) break;
    if (found.unmet.length === 0) shortestFirst.unshift(found);
    // A tenth of the turns is worth about half a decibel, so with much gain to spare the steps can be that long.
    turns -= TURNS_STEP * (spareDb > 2 * RIPPLE_DB ? Math.ceil(turns / 10 / TURNS_STEP) : 1);
  }
  // Neighbours tend to fail for the same reason, so each failure skips more of them.
  for (let tries = 0; tries < MOST_REVIEWED; tries++) {
    const found = shortestFirst[2 ** tries - 1];
    if (!found) break;
    const offer = await solver.offer(problem.designOf(found.shape), brief);
    if (isAccepted(offer)) return { found, offer };
  }
  return null;
}

/** The shortest uniform winding of an ordinary pitch, if its offer is accepted. */
async function shortestOrdinary({
  problem,
  brief,
  solver,
  isAccepted,
}: Shortening): Promise<Reviewed | null> {
  const ordinary: StockProblem = { ...problem, vary: 'uniform', leastPitchDeg: ORDINARY_PITCH_DEG };
  const reviewed = await buildable(ordinary, (await searchWinding(ordinary, solver)).shape, brief, solver);
  return isAccepted(reviewed.offer) ? reviewed : null;
}

/** An accepted design that is shorter than one of this shape and length. Null if none is found. */
export async function shorterThan(
  shape: WindingShape,
  lengthM: number,
  shortening: Shortening,
): Promise<Reviewed | null> {
  const lengthOf = ({ offer }: Reviewed): number => overallLengthM(offer.design);
  const [shortest] = (await Promise.all([cutDown(shape, shortening), shortestOrdinary(shortening)]))
    .filter((each) => each !== null)
    .sort((one, other) => lengthOf(one) - lengthOf(other));
  return shortest && lengthOf(shortest) < lengthM ? shortest : null;
}
