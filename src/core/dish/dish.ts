// A dish as the user describes it. This file loads at start-up, so the calculations are kept in separate files.
import type { Design, DishDescription } from '../design/design.ts';
import { directHandednessOf, POLARISATION } from '../design/polarisation.ts';
import type { Range } from '../numbers.ts';

/** A dish at the frequency of its signal. */
export interface Dish extends DishDescription {
  frequencyHz: number;
}

/** A design that has a dish. */
export type FeedDesign = Design & { dish: DishDescription };

export const isDishFeed = (design: Design): design is FeedDesign => design.dish !== undefined;

export const DISH_LIMITS = { focalRatio: [0.2, 2], sizeM: [0.001, 100] } as const satisfies Record<
  string,
  Range
>;

/** A single reflection reverses the sense of circular polarisation. */
export const oppositeHandedness = (handedness: Design['handedness']): Design['handedness'] =>
  handedness === 'right' ? 'left' : 'right';

/** The polarisation of the whole antenna, after reflection. A grid reflects only the field along its wires. */
export const dishPolarisationOf = (design: FeedDesign): 'RHCP' | 'LHCP' | 'linear' =>
  design.dish.isGrid ? 'linear' : POLARISATION[oppositeHandedness(directHandednessOf(design))];

/** Whether the dish has the opposite sense of circular polarisation to its signal. */
export const isCrossPolarised = (design: FeedDesign): boolean =>
  !design.dish.isGrid && dishPolarisationOf(design) !== POLARISATION[design.dish.signal];

/** The same helix as the feed of a dish. The dish is then used at the design's frequency. */
export const withDish = (
  design: Design,
  { signal, focalRatio, diameterM, depthM, heightM, isGrid }: DishDescription,
): FeedDesign => ({ ...design, dish: { signal, focalRatio, diameterM, depthM, heightM, isGrid } });
