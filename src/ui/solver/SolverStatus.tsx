import type { ReactNode } from 'react';
import { joinWarnings } from '../../core/warning.ts';
import { backgroundFailureOf, isExact, refusalFor } from '../../store/full-wave.ts';
import { retrySolves } from '../../store/solve.ts';
import { useStore } from '../../store/store.ts';
import { Fixes } from '../review/Fixes.tsx';
import { JobStatus } from './JobStatus.tsx';
import { useFullWave } from './use-full-wave.ts';

/** Explains why the solver rejected the current design, or reports that it failed. */
export function SolverProblem(): ReactNode {
  const refusal = useStore((state) => refusalFor(state.design));
  const failure = useStore((state) => state.solverFailure);
  const backgroundFailure = useStore(backgroundFailureOf);
  if (!refusal && !failure && !backgroundFailure) return null;
  return (
    <div className="caution" role="alert">
      {refusal ? (
        <Fixes code="refused" message={`No full-wave result: ${refusal.reason}.`} />
      ) : (
        <>
          <span>
            {failure
              ? `The full-wave solver failed: ${failure}. The empirical model is still available.`
              : `The full-wave solver failed on ${backgroundFailure}.`}
          </span>
          <button onClick={retrySolves}>Try again</button>
        </>
      )}
    </div>
  );
}

/**
 * A progress bar while the current design is being solved, and any warnings about the result on screen.
 *
 * The bar's container is always present, so the layout does not move when the bar appears. Its `data-solver` attribute
 * gives the state: stopped, solving, solved or flagged (solved with warnings). The warnings stay until the next result
 * replaces them, so that they do not flicker during a drag.
 */
export function SolverProgress(): ReactNode {
  const { point, sweep } = useFullWave();
  const progress = useStore((state) => state.sweepProgress);
  const isDragging = useStore((state) => state.dragging !== null);
  const isStopped = useStore((state) => state.solverFailure !== null || refusalFor(state.design) !== null);
  const isSolving = !isExact(point) || !isExact(sweep);
  const warningText = isStopped ? '' : joinWarnings(point?.result.warnings ?? []);
  const status = isStopped ? 'stopped' : isSolving ? 'solving' : warningText ? 'flagged' : 'solved';
  return (
    <>
      {warningText && (
        <span className="unreliable">≈ The solver’s results may be inaccurate: {warningText}.</span>
      )}
      <span className="solver-status" data-solver={status} data-in-drag={isDragging}>
        {status === 'solving' && <JobStatus label="Solving" progress={progress} />}
      </span>
    </>
  );
}

/** A view's status line. `children` should say which model the results come from, because the readouts do not. */
export const SolverBar = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="status-bar">
    <p className="status-text">{children}</p>
    <SolverProgress />
  </div>
);
