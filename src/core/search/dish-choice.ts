// Defines the standard feed for a dish, and ranks feeds against each other.
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { significant } from '../numbers.ts';
import { CIRCULAR_DB } from '../review/fault.ts';
import { slowWaveFactor } from '../solver/slow-wave.ts';
import type { Feed } from '../dish/feed.ts';
import type { MatchedDesign } from './matched-design.ts';
import { uniformDesign } from './request.ts';
import type { Parts } from './stock.ts';

const FEED_PITCH_DEG = 12.5;

/**
 * The standard feed. Its circumference is one wavelength divided by the slow-wave factor of any insulation and other
 * dielectric, unless the user's pipe fixes the diameter.
 */
export function standardFeedDesign(
  turns: number,
  frequencyHz: number,
  { construction, diameterM }: Omit<Parts, 'prefersBend'>,
): Design {
  const withCircumference = (c: number): Design =>
    uniformDesign({ pitchDeg: FEED_PITCH_DEG, turns, c }, frequencyHz, construction);
  if (diameterM !== undefined) return { ...withCircumference(1), diameterM };
  const withAutomaticSizes = { ...withCircumference(1), coreDiameterM: null, radomeDiameterM: null };
  return withCircumference(significant(1 / slowWaveFactor(antennaOf(withAutomaticSizes)), 4));
}

export const isAcceptableFeed = (
  { warnings, axialRatioDb }: Feed,
  worstAxialRatioDb = CIRCULAR_DB,
): boolean => warnings.length === 0 && axialRatioDb <= worstAxialRatioDb;

/** The most efficient feed. A feed with a solver warning or too high an axial ratio wins only if there is no other. */
export function bestFeed(feeds: readonly Feed[], worstAxialRatioDb = CIRCULAR_DB): Feed {
  const acceptable = feeds.filter((feed) => isAcceptableFeed(feed, worstAxialRatioDb));
  return (acceptable.length > 0 ? acceptable : feeds).reduce((best, feed) =>
    feed.efficiency > best.efficiency ? feed : best,
  );
}

export interface FeedCandidate {
  feed: Feed;
  matched: MatchedDesign;
  /** Versions of the same feed with different numbers of turns, in increasing order. */
  family: Feed[];
}

export const byEfficiency = (one: Feed, other: Feed): number => other.efficiency - one.efficiency;

/** Sorts candidates by falling efficiency. Those with a solver warning or a failed design check come last. */
export function rankFeedCandidates(candidates: readonly FeedCandidate[]): FeedCandidate[] {
  const hasProblems = ({ feed, matched }: FeedCandidate): number =>
    Number(matched.faults.length + feed.warnings.length > 0);
  return [...candidates].sort(
    (one, other) => hasProblems(one) - hasProblems(other) || byEfficiency(one.feed, other.feed),
  );
}
