// Finds the dish feed with the highest aperture efficiency. A scan over the number of turns gives a first candidate
// quickly. CMA-ES then varies the winding and the reflector, separately for forward and backfire feeds.
import type { Design } from '../design/design.ts';
import { hasDielectric } from '../design/dielectric.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { directHandednessOf } from '../design/polarisation.ts';
import { overallLengthM, refusalOf } from '../design/to-antenna.ts';
import { solveFeed, type Feed, type FeedKind } from '../dish/feed.ts';
import type { Optics } from '../dish/geometry.ts';
import { linspace } from '../numbers.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { withEstimatedProgress, subtask, mapInSequence, type Task } from '../task.ts';
import {
  bestFeed,
  byEfficiency,
  standardFeedDesign,
  isAcceptableFeed,
  rankFeedCandidates,
  type FeedCandidate,
} from './dish-choice.ts';
import { feedSpace, type FeedSpace } from './dish-space.ts';
import { evolve, seededRandom, type Vector } from './evolution.ts';
import { matchAndCheck, type Requirements } from './matched-design.ts';
import type { Parts } from './stock.ts';

const SCAN_TURNS = linspace([1, 20], 77);
/** The scan stops this many turns past the best feed, once the efficiency is down to this fraction of the best. */
const SCAN_STOP = { turns: 3, fraction: 0.9 };

const SEED = 1;
const POPULATION = 10;
/**
 * Each starting point gets a short trial run, and the best point then gets a final run. Solves with a dielectric take
 * longer, so those searches get only `dielectricFraction` of the generations.
 */
const GENERATIONS = { trial: 10, final: 26, dielectricFraction: 0.3 };
const STEP_SIZE = { trial: 0.14, final: 0.09 };
const DRAFT_FINENESS = 0.7;
/**
 * Amounts subtracted from the efficiency: for each dB of axial ratio above the limit, for each solver warning, for a beam
 * from the wrong end of the helix, for excess length, and for a former that cannot be printed.
 */
const PENALTY = { axialRatio: 0.05, warning: 0.1, wrongKind: 0.5, length: 1, unprintable: 0.5 };
/** How many of the best designs are solved again at full accuracy, and how many of those may get the design checks. */
const FINALISTS = { solved: 6, checked: 4 };
/** The best feed is also solved with these changes to its number of turns. */
const TURN_OFFSETS = linspace([-1.5, 1.5], 13);

/**
 * Solves a trial feed, whose `handedness` is taken as the required polarisation of its beam. A backfire beam has the
 * opposite sense to its winding, so the returned design is then the mirror image of the solved one, which illuminates
 * the dish equally well.
 */
function* solveTrial(design: Design, optics: Optics, fineness = 1): Task<Feed> {
  const feed = yield* solveFeed(design, optics, fineness);
  return { ...feed, design: { ...design, handedness: directHandednessOf(design) } };
}

function* scanTurns(frequencyHz: number, optics: Optics, parts: Parts): Task<Feed[]> {
  const feeds: Feed[] = [];
  // An infinite ground plane would block the whole dish.
  const finiteReflector: Partial<Design> = reflectorKindOf(parts.construction).isInfinite
    ? { reflector: 'disc', reflectorSizeM: null }
    : {};
  for (const turns of SCAN_TURNS) {
    const feed = yield* solveTrial(
      { ...standardFeedDesign(turns, frequencyHz, parts), ...finiteReflector },
      optics,
    );
    feeds.push(feed);
    const best = bestFeed(feeds);
    if (
      turns >= best.design.turns + SCAN_STOP.turns &&
      feed.efficiency <= SCAN_STOP.fraction * best.efficiency
    )
      break;
  }
  return feeds;
}

/** Solves standard feeds in steps of a quarter turn, from one turn until the efficiency is well past its peak. */
export const scanFeeds = (frequencyHz: number, optics: Optics, parts: Parts): Task<Feed[]> =>
  withEstimatedProgress(50, scanTurns(frequencyHz, optics, parts));

/** Matches and checks the most efficient feeds in order, until one passes the design checks. */
function* bestCheckedFeed(
  feeds: readonly Feed[],
  optics: Optics,
  requirements: Requirements,
): Task<FeedCandidate | null> {
  const acceptable = feeds.filter((feed) => isAcceptableFeed(feed, requirements.worstAxialRatioDb));
  const tried: FeedCandidate[] = [];
  for (const feed of [...(acceptable.length > 0 ? acceptable : feeds)]
    .sort(byEfficiency)
    .slice(0, FINALISTS.checked)) {
    const progressRange = [tried.length / FINALISTS.checked, (tried.length + 1) / FINALISTS.checked] as const;
    const matched = yield* subtask(progressRange, matchAndCheck(feed.design, requirements));
    // A bend or a strip changes the pattern, so the feed is solved again with it. `feed.design` stays the bare winding.
    const matchedFeed =
      matched.design.flatTurns > 0
        ? yield* subtask([progressRange[1], progressRange[1]], solveFeed(matched.design, optics))
        : feed;
    tried.push({ feed: { ...matchedFeed, design: feed.design }, matched, family: [] });
    if (tried.at(-1)!.matched.faults.length === 0) break;
  }
  return rankFeedCandidates(tried)[0] ?? null;
}

/** The first candidate: the standard feed on the user's own reflector, with the best number of turns. */
export function* findStandardFeed(
  optics: Optics,
  parts: Parts,
  requirements: Requirements,
): Task<FeedCandidate> {
  const family = yield* subtask([0, 0.7], scanFeeds(requirements.bandHz[0], optics, parts));
  return { ...(yield* subtask([0.7, 1], bestCheckedFeed(family, optics, requirements)))!, family };
}

/** Runs CMA-ES with draft (reduced-accuracy) solves. Returns every tried design of the given kind, best first. */
function* draftSearch(
  kind: FeedKind,
  space: FeedSpace,
  optics: Optics,
  requirements: Requirements,
): Task<Design[]> {
  const random = seededRandom(SEED);
  const seen = new Map<string, { point: Vector; design: Design; score: number; isOfKind: boolean }>();
  const ranked = (): NonNullable<ReturnType<typeof seen.get>>[] =>
    [...seen.values()].sort((one, other) => other.score - one.score);

  function* scoreOf(point: Vector): Task<number> {
    const design = space.designAt(point);
    const key = JSON.stringify(design);
    if (!seen.has(key)) {
      const feed = refusalOf(design) ? null : yield* solveTrial(design, optics, DRAFT_FINENESS);
      const lengthRatio = feed ? overallLengthM(design) / (requirements.longestM ?? Infinity) : 0;
      const isOfKind = feed?.kind === kind;
      const isUnprintable =
        design.core === 'printed' && formerRefusalOf(design, requirements.printing) !== null;
      const score = feed
        ? feed.efficiency -
          PENALTY.axialRatio * Math.min(10, Math.max(0, feed.axialRatioDb - requirements.worstAxialRatioDb)) -
          PENALTY.length * (lengthRatio > 1 ? Math.min(1, lengthRatio - 0.5) : 0) -
          PENALTY.warning * feed.warnings.length -
          (isUnprintable ? PENALTY.unprintable : 0) -
          (isOfKind ? 0 : PENALTY.wrongKind)
        : -2;
      seen.set(key, { point, design, score, isOfKind });
    }
    return seen.get(key)!.score;
  }

  const fraction = hasDielectric(space.designAt(space.starts[0]!)) ? GENERATIONS.dielectricFraction : 1;
  function* refine(start: Vector, stage: 'trial' | 'final'): Task<void> {
    yield* subtask([0, 0], scoreOf(start));
    const budget = Math.ceil(fraction * GENERATIONS[stage]);
    const options = { initialStepSize: STEP_SIZE[stage], populationSize: POPULATION, random, budget };
    yield* evolve([start], options, (points, i) =>
      subtask([i / budget, (i + 1) / budget], mapInSequence(points, scoreOf)),
    );
  }
  yield* subtask(
    [0, 0.5],
    mapInSequence(space.starts, (start) => refine(start, 'trial')),
  );
  yield* subtask([0.5, 1], refine(ranked()[0]!.point, 'final'));
  return ranked()
    .filter(({ isOfKind }) => isOfKind)
    .map(({ design }) => design);
}

/**
 * Finds the best feed of one kind, or null if none can be made from these parts. The handedness of the parts is the
 * polarisation of the beam that meets the dish.
 */
export function* searchFeed(
  kind: FeedKind,
  optics: Optics,
  parts: Parts,
  requirements: Requirements,
): Task<FeedCandidate | null> {
  const space = feedSpace(kind, requirements.bandHz[0], optics.rimDeg, parts, requirements.unit);
  const tried = yield* subtask([0, 0.8], draftSearch(kind, space, optics, requirements));
  function* solveAll(designs: Design[]): Task<Feed[]> {
    const solvable = designs.filter((design) => design.turns >= 1 && !refusalOf(design));
    return (yield* mapInSequence(solvable, (design) => solveTrial(design, optics))).filter(
      (feed) => feed.kind === kind,
    );
  }
  const finalists = yield* subtask([0.8, 0.85], solveAll(tried.slice(0, FINALISTS.solved)));
  const candidate = yield* subtask([0.85, 0.92], bestCheckedFeed(finalists, optics, requirements));
  if (!candidate) return null;
  const best = { ...candidate.feed.design, handedness: parts.construction.handedness };
  const family = yield* subtask(
    [0.92, 0.98],
    solveAll(TURN_OFFSETS.map((offset) => ({ ...best, turns: best.turns + offset }))),
  );
  const better = family.filter(
    (feed) =>
      feed.efficiency > candidate.feed.efficiency && isAcceptableFeed(feed, requirements.worstAxialRatioDb),
  );
  const other = yield* subtask([0.98, 1], bestCheckedFeed(better, optics, requirements));
  return { ...rankFeedCandidates(other ? [candidate, other] : [candidate])[0]!, family };
}
