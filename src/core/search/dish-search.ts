// Searches the feeds of one kind, forward or backfire, for the most aperture efficiency.
import type { Design } from '../design/design.ts';
import { hasDielectric } from '../design/dielectric.ts';
import { overallLengthM, refusalOf } from '../design/to-antenna.ts';
import type { Optics } from '../dish/geometry.ts';
import { linspace } from '../numbers.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { during, each, type Task } from '../task.ts';
import {
  byEfficiency,
  isSound,
  rankedAnswers,
  type Feed,
  type FeedAnswer,
  type FeedKind,
} from './dish-choice.ts';
import { scanFeeds, solveFeed } from './dish-scan.ts';
import { feedSpace, type FeedSpace } from './dish-space.ts';
import { evolutionFrom, seededRandom, type Vector } from './evolution.ts';
import { offerOf, type Brief } from './offer.ts';
import type { Parts } from './stock.ts';

const SEED = 1;
const POPULATION = 10;
/** Every start has a trial, and the best goes on. A solve with plastic takes longer, so it gets a share of each. */
const GENERATIONS = { trial: 10, final: 26, plasticShare: 0.3 };
const SPREAD = { trial: 0.14, final: 0.09 };
const DRAFT_FINENESS = 0.7;
/** In efficiency: for each dB of axial ratio past the limit, for a warning, for a beam from the wrong end, for length, and for a former that cannot be printed. */
const COST = { axialRatio: 0.05, warning: 0.1, wrongKind: 0.5, length: 1, unprintable: 0.5 };
/** How many drafts are solved again in full, and how many of those may be reviewed. */
const FINALISTS = { solved: 6, reviewed: 4 };
const FAMILY_TURNS = linspace([-1.5, 1.5], 13);

/** Reviews the most efficient feeds in turn, until one passes. */
function* reviewedBest(feeds: readonly Feed[], optics: Optics, brief: Brief): Task<FeedAnswer | null> {
  const sound = feeds.filter((feed) => isSound(feed, brief.worstAxialRatioDb));
  const tried: FeedAnswer[] = [];
  for (const feed of [...(sound.length > 0 ? sound : feeds)]
    .sort(byEfficiency)
    .slice(0, FINALISTS.reviewed)) {
    const part = [tried.length / FINALISTS.reviewed, (tried.length + 1) / FINALISTS.reviewed] as const;
    const offer = yield* during(part, offerOf(feed.design, brief));
    // A bend or a strip changes the antenna, and so its pattern. The winding stays the one that was searched for.
    const matched =
      offer.design.flatTurns > 0 ? yield* during([part[1], part[1]], solveFeed(offer.design, optics)) : feed;
    tried.push({ feed: { ...matched, design: feed.design }, offer, family: [] });
    if (tried.at(-1)!.offer.faults.length === 0) break;
  }
  return rankedAnswers(tried)[0] ?? null;
}

/** The first answer: the plain feed on the user's own reflector, with the best number of turns. */
export function* plainFeed(optics: Optics, parts: Parts, brief: Brief): Task<FeedAnswer> {
  const family = yield* during([0, 0.7], scanFeeds(brief.bandHz[0], optics, parts));
  return { ...(yield* during([0.7, 1], reviewedBest(family, optics, brief)))!, family };
}

/** The designs that were tried and are of this kind, best first. */
function* drafts(kind: FeedKind, space: FeedSpace, optics: Optics, brief: Brief): Task<Design[]> {
  const random = seededRandom(SEED);
  const seen = new Map<string, { point: Vector; design: Design; score: number; isOfKind: boolean }>();
  const ranked = (): NonNullable<ReturnType<typeof seen.get>>[] =>
    [...seen.values()].sort((one, other) => other.score - one.score);

  function* scoreOf(point: Vector): Task<number> {
    const design = space.designAt(point);
    const key = JSON.stringify(design);
    if (!seen.has(key)) {
      const feed = refusalOf(design) ? null : yield* solveFeed(design, optics, DRAFT_FINENESS);
      const overLength = feed ? overallLengthM(design) / (brief.longestM ?? Infinity) : 0;
      const isOfKind = feed?.kind === kind;
      const isUnprintable = design.core === 'printed' && formerRefusalOf(design, brief.printing) !== null;
      const score = feed
        ? feed.efficiency -
          COST.axialRatio * Math.min(10, Math.max(0, feed.axialRatioDb - brief.worstAxialRatioDb)) -
          COST.length * (overLength > 1 ? Math.min(1, overLength - 0.5) : 0) -
          COST.warning * feed.warnings.length -
          (isUnprintable ? COST.unprintable : 0) -
          (isOfKind ? 0 : COST.wrongKind)
        : -2;
      seen.set(key, { point, design, score, isOfKind });
    }
    return seen.get(key)!.score;
  }

  const share = hasDielectric(space.designAt(space.starts[0]!)) ? GENERATIONS.plasticShare : 1;
  function* evolve(start: Vector, stage: 'trial' | 'final'): Task<void> {
    yield* during([0, 0], scoreOf(start));
    const evolution = evolutionFrom(start, SPREAD[stage], POPULATION, random);
    const count = Math.ceil(share * GENERATIONS[stage]);
    for (let i = 0; i < count; i++)
      evolution.tell(yield* during([i / count, (i + 1) / count], each(evolution.ask(), scoreOf)));
  }
  yield* during(
    [0, 0.5],
    each(space.starts, (start) => evolve(start, 'trial')),
  );
  yield* during([0.5, 1], evolve(ranked()[0]!.point, 'final'));
  return ranked()
    .filter(({ isOfKind }) => isOfKind)
    .map(({ design }) => design);
}

/** Null if no feed of this kind can be made in these parts. The parts' hand is that of the beam that meets the dish. */
export function* searchFeed(
  kind: FeedKind,
  optics: Optics,
  parts: Parts,
  brief: Brief,
): Task<FeedAnswer | null> {
  const space = feedSpace(kind, brief.bandHz[0], optics.rimDeg, parts, brief.unit);
  const tried = yield* during([0, 0.8], drafts(kind, space, optics, brief));
  function* solved(designs: Design[]): Task<Feed[]> {
    const solvable = designs.filter((design) => design.turns >= 1 && !refusalOf(design));
    return (yield* each(solvable, (design) => solveFeed(design, optics))).filter(
      (feed) => feed.kind === kind,
    );
  }
  const finalists = yield* during([0.8, 0.85], solved(tried.slice(0, FINALISTS.solved)));
  const answer = yield* during([0.85, 0.92], reviewedBest(finalists, optics, brief));
  if (!answer) return null;
  const best = { ...answer.feed.design, handedness: parts.construction.handedness };
  const family = yield* during(
    [0.92, 0.98],
    solved(FAMILY_TURNS.map((more) => ({ ...best, turns: best.turns + more }))),
  );
  const better = family.filter(
    (feed) => feed.efficiency > answer.feed.efficiency && isSound(feed, brief.worstAxialRatioDb),
  );
  const other = yield* during([0.98, 1], reviewedBest(better, optics, brief));
  return { ...rankedAnswers(other ? [answer, other] : [answer])[0]!, family };
}
