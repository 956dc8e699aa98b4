// Runs the low-priority solves: the pinned designs, and the curves against the number of turns.
import type { Design } from '../core/design/design.ts';
import { familyOf, missingTurns, type TurnsRow } from '../core/design/turns-curve.ts';
import type { JobOptions, Pool } from '../worker/pool.ts';
import { fullWaveOf, isSweepable, refusalFor, resultKeysOf, type SolvedPin } from './full-wave.ts';
import { createJobRunner } from './job-runner.ts';
import { solvePoint, solveSweep } from './solve.ts';
import { getState, setState, subscribe, type State } from './store.ts';

type StateUpdate = (state: State) => Partial<State>;

interface BackgroundJob {
  key: string;
  /** The key under which a failure is recorded in `backgroundFailures`. It identifies the pin or the `Family`. */
  failureKey: string;
  /** Resolves to the update that adds the result to the store. */
  run: (options: JobOptions) => Promise<StateUpdate>;
}

const showsTurnsCurves = ({ view, lesson }: State): boolean =>
  view === 'explore' || view === 'design' || (view === 'learn' && lesson === 'turns');

/** Adds a pin's result, and discards the results of designs that are not pinned. */
function withPinResult({ pins, solvedPins }: State, design: Design, part: SolvedPin): Partial<State> {
  const solved = (each: Design): SolvedPin => ({ ...solvedPins.get(each), ...(each === design && part) });
  return { solvedPins: new Map(pins.map((pin) => [pin.design, solved(pin.design)])) };
}

/** Adds a row to a family's curves, and discards the families that are not displayed. */
function withTurnsRow(state: State, family: string, turns: number, row: TurnsRow | null): Partial<State> {
  const present = resultKeysOf(state.design).turns;
  const lastFamily = family === present ? family : state.lastFamily;
  const displayed = [present, lastFamily, ...state.pins.map(({ design }) => resultKeysOf(design).turns)];
  const turnsRows = new Map([...state.turnsRows].filter(([key]) => displayed.includes(key)));
  turnsRows.set(family, new Map(turnsRows.get(family)).set(turns, row));
  return { turnsRows, lastFamily };
}

function pinJobs(pool: Pool, state: State, design: Design, slot: number): BackgroundJob[] {
  const { point, sweep } = state.solvedPins.get(design) ?? {};
  const job = (part: keyof SolvedPin, solve: typeof solvePoint | typeof solveSweep): BackgroundJob => ({
    key: `${slot}${part}${resultKeysOf(design).point}`,
    failureKey: resultKeysOf(design).point,
    run: async (options) => {
      const solved = await solve(pool, design, options);
      return (latest) => withPinResult(latest, design, { [part]: solved });
    },
  });
  return [
    ...(point || refusalFor(design) ? [] : [job('point', solvePoint)]),
    ...(sweep || !isSweepable(design) ? [] : [job('sweep', solveSweep)]),
  ];
}

function turnsJobs(pool: Pool, { turnsRows }: State, design: Design): BackgroundJob[] {
  if (!isSweepable(design)) return [];
  const family = resultKeysOf(design).turns;
  return missingTurns(turnsRows.get(family) ?? new Map(), design.turns).map((turns) => ({
    key: `${turns}${family}`,
    failureKey: family,
    run: async (options) => {
      const row = await pool.run('turnsRow', [familyOf(design), turns], options);
      return (latest) => withTurnsRow(latest, family, turns, row);
    },
  }));
}

/** The jobs whose results are missing and that have not failed, with the most urgent first. */
function neededJobs(pool: Pool, state: State): BackgroundJob[] {
  const { design, pins, turnsRows, backgroundFailures } = state;
  // A new family is solved only after the design's own sweep, to skip the intermediate designs of a drag.
  const isSettled = turnsRows.has(resultKeysOf(design).turns) || fullWaveOf(state).sweep?.stale === false;
  const designs = [...(isSettled ? [design] : []), ...pins.map((pin) => pin.design)];
  return [
    ...pins.flatMap((pin) => pinJobs(pool, state, pin.design, pin.slot)),
    ...(showsTurnsCurves(state) ? designs.flatMap((each) => turnsJobs(pool, state, each)) : []),
  ].filter(({ failureKey }) => !backgroundFailures.has(failureKey));
}

/** Runs background jobs on the pool's spare workers while the page is visible. Returns a function that disconnects. */
export function connectBackgroundSolver(
  pool: Pool,
  page:
    Pick<Document, 'hidden' | 'addEventListener' | 'removeEventListener'> | undefined = globalThis.document,
): () => void {
  const runner = createJobRunner<BackgroundJob, StateUpdate>({
    run: (job, signal) => job.run({ priority: 'background', signal }),
    onResult: (_, update) => setState(update),
    onError: ({ failureKey }, reason) =>
      setState(({ backgroundFailures }) => ({
        backgroundFailures: new Map(backgroundFailures).set(failureKey, reason),
      })),
  });

  function schedule(): void {
    const state = getState();
    pool.setAnimating(state.dragging !== null);
    // During a drag, skip the cost of listing the jobs if there is no free worker to start one on.
    if (state.dragging && !page?.hidden && runner.running().length >= pool.spareWorkers) return;
    runner.runOnly(page?.hidden ? [] : neededJobs(pool, state), pool.spareWorkers);
  }

  schedule();
  const unsubscribe = subscribe(schedule);
  page?.addEventListener('visibilitychange', schedule);
  return () => {
    page?.removeEventListener('visibilitychange', schedule);
    unsubscribe();
    runner.cancel();
  };
}
