// The full-wave solver's results in the store, and selectors that say whether each is for the present design.
import type { Design } from '../core/design/design.ts';
import { familyOf } from '../core/design/family.ts';
import type { Solutions } from '../core/design/performance.ts';
import { NO_ROWS, type Rows, type SolveTable } from '../core/design/table.ts';
import { antennaOf, refusalOf, type Refusal } from '../core/design/to-antenna.ts';
import { progressOf } from '../core/design/turns-curve.ts';
import { memoise } from '../core/memoise.ts';
import { canSweep } from '../core/solver/band-sweep.ts';
import type { Simulation } from '../core/solver/result.ts';
import type { SweepSummary } from '../core/solver/sweep-summary.ts';
import type { Settings } from '../core/settings/settings.ts';

/** A result, with the design that it was solved for. */
export interface Solved<Result> {
  design: Design;
  result: Result;
  /** True for a coarse solve made during a drag. A draft counts as stale even for its own design. */
  isDraft?: boolean;
  /** True for a result interpolated during a drag. It counts as current in the views that `showsInterpolated` names. */
  isInterpolated?: boolean;
}

export interface SolvedSweep extends Solved<Simulation[]> {
  /** Summarises the sweep of the band only. `result` may also hold points that extend it to the design's frequency. */
  summary: SweepSummary;
}

export interface SolvedPin {
  point?: Solved<Required<Simulation>>;
  sweep?: SolvedSweep;
}

/** The part of the store's state that holds the solver's results, with the designs that they are needed for. */
export interface SolverState extends Pick<Settings, 'design' | 'pins' | 'view' | 'lesson'> {
  /** The latest results. Read them through `fullWaveOf`, which says whether they are current. */
  solvedPoint: Solved<Required<Simulation>> | null;
  solvedSweep: SolvedSweep | null;
  /** The progress of the present design's sweep, from 0 to 1. */
  sweepProgress: number;
  solvedPins: ReadonlyMap<Design, SolvedPin>;
  /**
   * The solved rows of each table, by the table's key. The key of a design's curves against turns is
   * `resultKeysOf(design).turns`, which identifies its family. Read those curves through `turnsRowsOf`.
   */
  tables: ReadonlyMap<string, Rows>;
  /** A copy of `tables` for drawing. A redraw takes as long as a solve, so it is updated only at intervals. */
  drawnTables: ReadonlyMap<string, Rows>;
  /** The most recent family of the present design whose curves were completed. They stand in while others are solved. */
  lastFamily: string | null;
  /** Why the present design could not be solved. The failure is cleared when the design changes. */
  solverFailure: string | null;
  /** Why a background job failed. The key is `resultKeysOf(design).point` for a pin, or the key of a table. */
  backgroundFailures: ReadonlyMap<string, string>;
}

/** A stale result is a draft or belongs to an earlier design. It must never be presented as current. */
type Staleness = { stale: boolean };
export type DisplayedResult<Result> = Solved<Result> & Staleness;

export interface FullWave extends Solutions {
  /** The solution at the design's frequency, with its pattern and currents. */
  point: DisplayedResult<Required<Simulation>> | null;
  sweep: (SolvedSweep & Staleness) | null;
}

/** A key for each kind of result. Two designs with the same key have the same result of that kind. */
export const resultKeysOf = memoise((design: Design) => {
  const antenna = JSON.stringify(antennaOf(design));
  return {
    point: `${antenna}${design.frequencyHz}`,
    sweep: antenna,
    turns: JSON.stringify(familyOf(design)),
  };
});

/** Why the solver cannot solve a design at its frequency, or null if it can. The result is memoised. */
export const refusalFor: (design: Design) => Refusal | null = memoise((design: Design) => refusalOf(design));

/** Whether the solver can sweep the design's band. This may be possible even if the design's frequency is refused. */
export const isSweepable: (design: Design) => boolean = memoise((design: Design) =>
  canSweep(antennaOf(design)),
);

/** Functions that set `stale`. They are memoised, so that the same result always gives the same object. */
const MARKERS = {
  current: memoise((solved: object) => ({ ...solved, stale: false })),
  stale: memoise((solved: object) => ({ ...solved, stale: true })),
};

const markAs = <Result extends object>(solved: Result, status: keyof typeof MARKERS): Result & Staleness =>
  MARKERS[status](solved) as Result & Staleness;

/** Whether a result is the solver's own for the present design: neither stale nor interpolated. */
export const isExact = (result: DisplayedResult<unknown> | null): boolean =>
  result?.stale === false && !result.isInterpolated;

/**
 * The result to use for the axial ratio, impedance, sidelobe level or front-to-back ratio. Interpolation is checked only
 * for the gain, and these vary faster, so they are shown as stale until they are solved.
 */
export const staleUnlessExact = <Result extends DisplayedResult<unknown>>(
  result: Result | null,
): Result | null => (result?.isInterpolated ? markAs(result, 'stale') : result);

/** Whether the view follows a drag with interpolated results. The views that give sizes to cut never do. */
export const showsInterpolated = ({ view, lesson }: Pick<Settings, 'view' | 'lesson'>): boolean =>
  view === 'explore' || view === 'radiation' || view === 'paper' || (view === 'learn' && lesson !== null);

export const rowsOf = ({ tables }: Pick<SolverState, 'tables'>, { key }: SolveTable): Rows =>
  tables.get(key) ?? NO_ROWS;

/**
 * The results to display for the present design. An unchanged result is the same object, as shallow selectors require.
 */
export function fullWaveOf(state: SolverState): FullWave {
  const { design, solvedPoint, solvedSweep, solverFailure } = state;
  const hasFailed = solverFailure !== null;
  function select<Result extends Solved<unknown>>(
    solved: Result | null,
    kind: 'point' | 'sweep',
    isSolvable: boolean,
  ): (Result & Staleness) | null {
    if (!solved || !isSolvable) return null;
    const isAccurate = solved.isInterpolated ? showsInterpolated(state) && !hasFailed : !solved.isDraft;
    if (isAccurate && resultKeysOf(solved.design)[kind] === resultKeysOf(design)[kind])
      return markAs(solved, 'current');
    // A stale result is displayed only while a new one is expected.
    return hasFailed ? null : markAs(solved, 'stale');
  }
  return {
    point: select(solvedPoint, 'point', !refusalFor(design)),
    sweep: select(solvedSweep, 'sweep', isSweepable(design)),
    hasFailed,
  };
}

/** The results for a pinned design. A pin never changes, so its results are never stale. */
export function pinResultsOf(
  state: Pick<SolverState, 'solvedPins' | 'backgroundFailures'>,
  design: Design,
): FullWave {
  const { point, sweep } = state.solvedPins.get(design) ?? {};
  return {
    point: point ? markAs(point, 'current') : null,
    sweep: sweep ? markAs(sweep, 'current') : null,
    hasFailed: state.backgroundFailures.has(resultKeysOf(design).point),
  };
}

/** Whether any pin is still waiting for a result that the solver can provide. */
export const isPinPending = (state: SolverState): boolean =>
  state.pins.some(({ design }) => {
    const { point, sweep, hasFailed } = pinResultsOf(state, design);
    return !hasFailed && ((!point && !refusalFor(design)) || (!sweep && isSweepable(design)));
  });

/** Describes the first failed background job whose result is still needed, in the form "subject: reason". */
export function backgroundFailureOf({ design, pins, backgroundFailures }: SolverState): string | null {
  const subjects = [
    ...pins.map((pin) => ({ key: resultKeysOf(pin.design).point, name: `the pin “${pin.name}”` })),
    ...[design, ...pins.map((pin) => pin.design)].map((each) => ({
      key: resultKeysOf(each).turns,
      name: 'the sweep over the number of turns',
    })),
  ];
  const failed = subjects.find(({ key }) => backgroundFailures.has(key));
  return failed ? `${failed.name}: ${backgroundFailures.get(failed.key)}` : null;
}

export type TurnsState = Pick<
  SolverState,
  'design' | 'tables' | 'lastFamily' | 'solverFailure' | 'backgroundFailures'
>;

export const showsTurnsCurves = ({ view, lesson }: Pick<Settings, 'view' | 'lesson'>): boolean =>
  view === 'explore' || (view === 'learn' && lesson === 'turns');

const NO_TABLES: SolverState['tables'] = new Map();

/** The part of the state that the curves against turns are drawn from. */
export function turnsStateOf(state: SolverState): TurnsState {
  const { design, drawnTables, lastFamily, solverFailure, backgroundFailures } = state;
  const tables = showsTurnsCurves(state) ? drawnTables : NO_TABLES;
  return { design, tables, lastFamily, solverFailure, backgroundFailures };
}

/** Whether the solver is expected to provide a design's curves against turns. */
export const expectsRows = (state: TurnsState, design: Design): boolean =>
  isSweepable(design) && !state.backgroundFailures.has(resultKeysOf(design).turns);

/** The rows of an earlier design's curves against turns, while the present design's are still being solved. */
export function earlierRowsOf(state: TurnsState): Rows | undefined {
  const { design, lastFamily, tables, solverFailure } = state;
  const family = resultKeysOf(design).turns;
  if (lastFamily === null || lastFamily === family || solverFailure !== null || !expectsRows(state, design))
    return undefined;
  return progressOf(tables.get(family) ?? NO_ROWS) < 1 ? tables.get(lastFamily) : undefined;
}

/** The solved curves against turns for a design, which by default is the present one. */
export const turnsRowsOf = (state: TurnsState, design = state.design): Rows | undefined =>
  state.tables.get(resultKeysOf(design).turns);
