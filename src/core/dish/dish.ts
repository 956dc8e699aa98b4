// A dish as the user describes it. This file loads at start-up, so the calculations are kept in separate files.
import type { Design } from '../design/design.ts';
import type { Range } from '../numbers.ts';

export interface Dish {
  frequencyHz: number;
  /** The polarisation of the signal in the sky. */
  signal: Design['handedness'];
  focalRatio: number;
  /** If both the diameter and the depth are given, they override `focalRatio`. For an offset dish, give the width. */
  diameterM: number | null;
  depthM: number | null;
  /** The long axis of an offset dish's rim. It is used only if the diameter and the depth are also given. */
  heightM: number | null;
  isGrid: boolean;
}

export const DISH_LIMITS = { focalRatio: [0.2, 2], sizeM: [0.001, 100] } as const satisfies Record<
  string,
  Range
>;

/** A single reflection reverses the sense of circular polarisation. */
export const oppositeHandedness = (handedness: Design['handedness']): Design['handedness'] =>
  handedness === 'right' ? 'left' : 'right';
