// Describes a helical feed for a dish, and ranks feeds against each other.
import type { Design } from '../design/design.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import { significant, toDb } from '../numbers.ts';
import { CIRCULAR_DB } from '../review/fault.ts';
import { slowWaveFactor } from '../solver/slow-wave.ts';
import type { Warning } from '../warning.ts';
import type { Illumination } from '../dish/aperture.ts';
import type { Dish } from '../dish/dish.ts';
import { opticsOf, type Optics } from '../dish/geometry.ts';
import type { MatchedDesign } from './matched-design.ts';
import { uniformDesign } from './request.ts';
import type { Parts } from './stock.ts';

const FEED_PITCH_DEG = 12.5;

/** If the size of the dish is unknown, blockage is computed for a dish that is this many wavelengths across. */
export const ASSUMED_DISH_WL = 10;

export const FEED_KINDS = ['forward', 'backfire'] as const;
export type FeedKind = (typeof FEED_KINDS)[number];

export interface Feed extends Illumination {
  /** A backfire feed faces the dish with the back of its reflector. */
  kind: FeedKind;
  design: Design;
  /** The ratio of radiated power to accepted power. */
  radiationEfficiency: number;
  /** The aperture efficiency: the product of all the partial efficiencies, including radiation. Mismatch is left out. */
  efficiency: number;
  axialRatioDb: number;
  warnings: Warning[];
}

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

/** Assumes a size for the dish if none is given. Without blockage, the search would keep widening the reflector. */
export const feedOptics = (dish: Dish): Optics =>
  opticsOf(
    dish.diameterM
      ? dish
      : { ...dish, diameterM: ASSUMED_DISH_WL * wavelengthM(dish.frequencyHz), depthM: null },
  );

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

/**
 * The gain of the dish, η (πD/λ)², halved for a grid dish, which reflects only one linear polarisation. Returns null
 * if the size of the dish is unknown, or if the feed blocks the whole dish.
 */
export const dishGainDbic = ({ diameterM, frequencyHz, isGrid }: Dish, efficiency: number): number | null =>
  diameterM && efficiency > 0
    ? toDb((isGrid ? 0.5 : 1) * efficiency * ((Math.PI * diameterM) / wavelengthM(frequencyHz)) ** 2)
    : null;
