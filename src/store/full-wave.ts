// What the solver has found for the present design, or for the one before it while it catches up.
import type { Design } from '../core/design/design.ts';
import { antennaOf, refusalOf, sweepRangeC, type Refusal } from '../core/design/to-antenna.ts';

import { remembered } from '../core/remembered.ts';
import type { Simulation } from '../core/solver/result.ts';

import type { State } from './store.ts';

export interface Solved<Result> {
  design: Design;
  result: Result;
}

/** A result with its standing. A stale one belongs to an older design, and must never look current. */
export interface Shown<Result> extends Solved<Result> {
  stale: boolean;
}

export interface FullWave {
  /** At the design's frequency, with its pattern and currents. */
  point: Shown<Required<Simulation>> | null;
  sweep: Shown<Simulation[]> | null;
}

/** Designs with the same key have the same result. */
export const keysOf = remembered((design: Design) => {
  const antenna = JSON.stringify(antennaOf(design));
  return { point: `${antenna}${design.frequencyHz}`, sweep: `${antenna}${sweepRangeC(design).join()}` };
});

export const refusalFor: (design: Design) => Refusal | null = remembered((design: Design) =>
  refusalOf(design),
);

const asShown = {
  current: remembered((solved: Solved<unknown>) => ({ ...solved, stale: false })),
  stale: remembered((solved: Solved<unknown>) => ({ ...solved, stale: true })),
};

/** Each part keeps its identity until it changes, so this serves as a shallow selector. */
export function fullWaveOf({ design, solvedPoint, solvedSweep, solverFailure }: State): FullWave {
  const shown = <Result>(solved: Solved<Result> | null, kind: 'point' | 'sweep'): Shown<Result> | null => {
    if (!solved) return null;
    if (keysOf(solved.design)[kind] === keysOf(design)[kind] && !refusalFor(design))
      return asShown.current(solved) as Shown<Result>;
    // With no new result on its way, an old one has no reason to stay.
    return refusalFor(design) || solverFailure ? null : (asShown.stale(solved) as Shown<Result>);
  };
  return { point: shown(solvedPoint, 'point'), sweep: shown(solvedSweep, 'sweep') };
}
