// The question that the dish's search is asked, and what to tell the user when it has no feed to offer.
import { refusalOf, type Refusal } from '../design/to-antenna.ts';
import { otherHand, type Dish } from '../dish/dish.ts';
import type { Optics } from '../dish/geometry.ts';
import type { Standard } from '../review/fault.ts';
import { fixed } from '../units/format.ts';
import { partsAdvice, type PartsAdvice } from './advice.ts';
import { feedDesign, feedOptics, type FeedAnswer } from './dish-choice.ts';
import type { Brief } from './offer.ts';
import { diagnose, type SearchedParts } from './parts-problems.ts';
import { changed, type SearchSetup } from './setup.ts';
import { ownPartsOf, type Parts } from './stock.ts';

export interface DishSetup extends SearchSetup, Standard {
  dish: Dish;
}

/** The arguments of `plainFeed` and `searchFeed`. */
export type FeedQuestion = [optics: Optics, parts: Parts, brief: Brief];

export function feedQuestionOf({
  design,
  dish,
  unit,
  printing,
  longestM,
  worstAxialRatioDb,
}: DishSetup): FeedQuestion {
  const { frequencyHz } = dish;
  const parts = ownPartsOf({ ...design, handedness: otherHand(dish.signal) }, unit, frequencyHz);
  // The dish was worked out for the plain winding, so a line is tried first.
  const match = { prefersBend: false, leastGainDbic: null };
  const brief: Brief = {
    longestM,
    worstAxialRatioDb,
    printing,
    unit,
    bandHz: [frequencyHz, frequencyHz],
    ...match,
  };
  return [feedOptics(dish), parts, brief];
}

export const feedRefusalOf = ([, parts, { bandHz }]: FeedQuestion): Refusal | null =>
  refusalOf(feedDesign(1, bandHz[0], parts));

function searchedParts(setup: DishSetup): SearchedParts {
  const [, parts, { bandHz }] = feedQuestionOf(setup);
  return { bandHz, parts };
}

export const certainFeedCauses = (setup: DishSetup): string[] =>
  diagnose(setup, searchedParts, 'certain').causes;

/** The witness of a fix is the plain feed, which is the first answer of every search for a dish. */
export const feedAdvice = (
  setup: DishSetup,
  plainFeed: (question: FeedQuestion) => Promise<FeedAnswer>,
): Promise<PartsAdvice> =>
  partsAdvice(setup, searchedParts, async (change) => {
    const question = feedQuestionOf(changed(setup, change));
    if (feedRefusalOf(question)) return null;
    const { feed, offer } = await plainFeed(question);
    if (offer.faults.length + feed.warnings.length > 0) return null;
    return {
      change,
      outcome: `A plain feed then has an aperture efficiency of ${fixed(100 * feed.efficiency, 0)} %.`,
    };
  });
