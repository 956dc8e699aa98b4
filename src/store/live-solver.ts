import { antennaOf, sweepFrequenciesHz } from '../core/design/to-antenna.ts';
import type { Simulation } from '../core/solver/result.ts';
import type { Lane } from '../worker/lane.ts';
import { fullWaveOf, keysOf, refusalFor } from './full-wave.ts';
import { getState, setState, subscribe } from './store.ts';

/** A sweep starts once the design has been still for this long. */
const SETTLE_MS = 120;
/**
 * With few cores, a busy worker starves Explore's four figures of frames. In a drag there, it rests for this
 * multiple of each solve's time.
 */
const REST_IN_DRAG = (globalThis.navigator?.hardwareConcurrency ?? 1) >= 4 ? 0 : 3;
const LONGEST_REST_MS = 400;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * Keeps the store's solutions in step with its design: the present frequency first, then the sweep.
 * Returns a function that stops this.
 */
export function connectSolver(run: Lane): () => void {
  let isSolvingPoint = false;
  let sweep: { key: string; cancel: AbortController } | null = null;
  const fail = (error: unknown): void =>
    setState({ solverFailure: error instanceof Error ? error.message : String(error) });

  // One point is a single step for the worker, so it runs to its end. The next takes the design as it then is.
  async function solvePoint(): Promise<void> {
    const { design } = getState();
    const start = performance.now();
    isSolvingPoint = true;
    try {
      const [result] = await run('simulation', [
        antennaOf(design),
        [design.frequencyHz],
        { pattern: true, currents: true },
      ]);
      setState({ solvedPoint: { design, result: result as Required<Simulation> } });
    } catch (error) {
      fail(error);
    }
    if (getState().dragging && getState().view === 'explore')
      await pause(Math.min(LONGEST_REST_MS, REST_IN_DRAG * (performance.now() - start)));
    isSolvingPoint = false;
    follow();
  }

  async function solveSweep(signal: AbortSignal): Promise<void> {
    await pause(SETTLE_MS);
    if (signal.aborted) return;
    const { design } = getState();
    try {
      const result = await run('simulation', [antennaOf(design), sweepFrequenciesHz(design)], {
        signal,
        onProgress: (sweepProgress) => setState({ sweepProgress }),
      });
      sweep = null;
      setState({ solvedSweep: { design, result }, sweepProgress: 0 });
    } catch (error) {
      if (!signal.aborted) fail(error);
    }
  }

  function follow(): void {
    const state = getState();
    const keys = keysOf(state.design);
    const canSolve = !state.solverFailure && !refusalFor(state.design);
    if (sweep && (sweep.key !== keys.sweep || !canSolve)) {
      sweep.cancel.abort();
      sweep = null;
      if (state.sweepProgress > 0) return setState({ sweepProgress: 0 });
    }
    if (!canSolve) return;
    const shown = fullWaveOf(state);
    if (shown.point?.stale !== false) {
      if (!isSolvingPoint) void solvePoint();
    } else if (shown.sweep?.stale !== false && !sweep) {
      sweep = { key: keys.sweep, cancel: new AbortController() };
      void solveSweep(sweep.cancel.signal);
    }
  }

  follow();
  return subscribe(follow);
}
