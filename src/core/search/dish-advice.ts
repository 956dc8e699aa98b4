// Prepares the input of the search for a dish feed, and gives advice when that search finds no acceptable feed.
import { refusalOf, type Refusal } from '../design/to-antenna.ts';
import { oppositeHandedness, type Dish } from '../dish/dish.ts';
import { feedOptics } from '../dish/feed.ts';
import type { Optics } from '../dish/geometry.ts';
import type { Constraints } from '../review/fault.ts';
import { fixed } from '../units/format.ts';
import { partsAdvice, type PartsAdvice } from './advice.ts';
import { standardFeedDesign, type FeedCandidate } from './dish-choice.ts';
import type { Requirements } from './matched-design.ts';
import { diagnose, type SearchedParts } from './parts-problems.ts';
import { applyChange, type SearchSetup } from './setup.ts';
import { ownPartsOf, type Parts } from './stock.ts';

export interface DishSetup extends SearchSetup, Constraints {
  dish: Dish;
}

/** The arguments of `findStandardFeed` and `searchFeed`. */
export type FeedSearchInput = [optics: Optics, parts: Parts, requirements: Requirements];

export function feedSearchInputOf({
  design,
  dish,
  unit,
  printing,
  longestM,
  worstAxialRatioDb,
}: DishSetup): FeedSearchInput {
  const { frequencyHz } = dish;
  const parts = ownPartsOf({ ...design, handedness: oppositeHandedness(dish.signal) }, unit, frequencyHz);
  // The efficiency is computed for the bare winding, so a matching line, which does not change the winding, is preferred.
  const match = { prefersBend: false, leastGainDbic: null };
  const requirements: Requirements = {
    longestM,
    worstAxialRatioDb,
    printing,
    unit,
    bandHz: [frequencyHz, frequencyHz],
    ...match,
  };
  return [feedOptics(dish), parts, requirements];
}

export const feedRefusalOf = ([, parts, { bandHz }]: FeedSearchInput): Refusal | null =>
  refusalOf(standardFeedDesign(1, bandHz[0], parts));

function searchedParts(setup: DishSetup): SearchedParts {
  const [, parts, { bandHz }] = feedSearchInputOf(setup);
  return { bandHz, parts };
}

export const certainFeedCauses = (setup: DishSetup): string[] =>
  diagnose(setup, searchedParts, 'certain').causes;

/** A fix is verified with the standard feed, which is the first candidate of every search for a dish feed. */
export const feedAdvice = (
  setup: DishSetup,
  findStandardFeed: (input: FeedSearchInput) => Promise<FeedCandidate>,
): Promise<PartsAdvice> =>
  partsAdvice(setup, searchedParts, async (change) => {
    const input = feedSearchInputOf(applyChange(setup, change));
    if (feedRefusalOf(input)) return null;
    const { feed, matched } = await findStandardFeed(input);
    if (matched.faults.length + feed.warnings.length > 0) return null;
    return {
      change,
      outcome: `With this change, a standard feed has an aperture efficiency of ${fixed(100 * feed.efficiency, 0)} %.`,
    };
  });
