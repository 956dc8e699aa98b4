// What the solver has found for a design, or for the one before it while it catches up.
import type { Design } from '../core/design/design.ts';
import type { Solutions } from '../core/design/performance.ts';
import { antennaOf, refusalOf, type Refusal } from '../core/design/to-antenna.ts';
import { familyOf, type TurnsRows } from '../core/design/turns-curve.ts';
import { memoise } from '../core/memoise.ts';
import { canSweep } from '../core/solver/band-sweep.ts';
import type { Simulation } from '../core/solver/result.ts';
import type { SweepSummary } from '../core/solver/sweep-summary.ts';
import type { State } from './store.ts';

export interface Solved<Result> {
  design: Design;
  result: Result;
  /** Solved coarsely, in a drag. It counts as stale even for its own design. */
  isDraft?: boolean;
}

/** The summary is of the band's own sweep. The points may go on from there, out to the design's frequency. */
export interface SolvedSweep extends Solved<Simulation[]> {
  summary: SweepSummary;
}

/** A stale result belongs to an older design, and must never look current. */
type Standing = { stale: boolean };
export type Shown<Result> = Solved<Result> & Standing;

export interface FullWave extends Solutions {
  /** At the design's frequency, with its pattern and currents. */
  point: Shown<Required<Simulation>> | null;
  sweep: (SolvedSweep & Standing) | null;
}

/** Designs with the same key have the same result. */
export const keysOf = memoise((design: Design) => {
  const antenna = JSON.stringify(antennaOf(design));
  return {
    point: `${antenna}${design.frequencyHz}`,
    sweep: antenna,
    turns: JSON.stringify(familyOf(design)),
  };
});

export const refusalFor: (design: Design) => Refusal | null = memoise((design: Design) => refusalOf(design));

/** The solver may refuse the design's own frequency, and still sweep its band. */
export const isSweepable: (design: Design) => boolean = memoise((design: Design) =>
  canSweep(antennaOf(design)),
);

const STANDINGS = {
  current: memoise((solved: object) => ({ ...solved, stale: false })),
  stale: memoise((solved: object) => ({ ...solved, stale: true })),
};

const marked = <Result extends object>(solved: Result, standing: keyof typeof STANDINGS): Result & Standing =>
  STANDINGS[standing](solved) as Result & Standing;

/** Each part keeps its identity until it changes, so this serves as a shallow selector. */
export function fullWaveOf({ design, solvedPoint, solvedSweep, solverFailure }: State): FullWave {
  const hasFailed = solverFailure !== null;
  function shown<Result extends Solved<unknown>>(
    solved: Result | null,
    kind: 'point' | 'sweep',
    isSolvable: boolean,
  ): (Result & Standing) | null {
    if (!solved || !isSolvable) return null;
    if (!solved.isDraft && keysOf(solved.design)[kind] === keysOf(design)[kind])
      return marked(solved, 'current');
    // With no new result on its way, an old one has no reason to stay.
    return hasFailed ? null : marked(solved, 'stale');
  }
  return {
    point: shown(solvedPoint, 'point', !refusalFor(design)),
    sweep: shown(solvedSweep, 'sweep', isSweepable(design)),
    hasFailed,
  };
}

export function pinnedWaveOf(
  state: Pick<State, 'solvedPins' | 'backgroundFailures'>,
  design: Design,
): FullWave {
  const { point, sweep } = state.solvedPins.get(design) ?? {};
  return {
    point: point ? marked(point, 'current') : null,
    sweep: sweep ? marked(sweep, 'current') : null,
    hasFailed: state.backgroundFailures.has(keysOf(design).point),
  };
}

/** Whether a pin still waits for a result that the solver can give. */
export const isPinPending = (state: State): boolean =>
  state.pins.some(({ design }) => {
    const { point, sweep, hasFailed } = pinnedWaveOf(state, design);
    return !hasFailed && ((!point && !refusalFor(design)) || (!sweep && isSweepable(design)));
  });

/** The first failure of background work that is still wanted, with what it was for. */
export function backgroundFailureOf({ design, pins, backgroundFailures }: State): string | null {
  const owners = [
    ...pins.map((pin) => ({ key: keysOf(pin.design).point, name: `the pin “${pin.name}”` })),
    ...[design, ...pins.map((pin) => pin.design)].map((each) => ({
      key: keysOf(each).turns,
      name: 'the curves against turns',
    })),
  ];
  const failed = owners.find(({ key }) => backgroundFailures.has(key));
  return failed ? `${failed.name}: ${backgroundFailures.get(failed.key)}` : null;
}

export type TurnsState = Pick<
  State,
  'design' | 'turnsRows' | 'lastFamily' | 'solverFailure' | 'backgroundFailures'
>;

/** Whether the solver is to fill in a design's rows against turns. */
export const expectsRows = (state: TurnsState, design: Design): boolean =>
  isSweepable(design) && !state.backgroundFailures.has(keysOf(design).turns);

/** The solved rows against turns for a design: the present one, unless another is given. */
export function turnsRowsOf(
  state: TurnsState,
  design = state.design,
): ({ rows: TurnsRows } & Standing) | null {
  const rows = state.turnsRows.get(keysOf(design).turns);
  if (rows) return { rows, stale: false };
  const isComing = design === state.design && expectsRows(state, design) && state.solverFailure === null;
  const older = isComing && state.lastFamily !== null && state.turnsRows.get(state.lastFamily);
  return older ? { rows: older, stale: true } : null;
}
