import type { ReactNode } from 'react';
import { reasons } from '../../figures/series.ts';
import { backgroundFailureOf, refusalFor } from '../../store/full-wave.ts';
import { retrySolves } from '../../store/solve.ts';
import { useStore } from '../../store/store.ts';
import { Term } from '../explain/Term.tsx';
import { Fixes } from '../review/Fixes.tsx';
import { JobStatus } from './JobStatus.tsx';
import { useFullWave } from './use-full-wave.ts';

/** Why there is no full-wave result for the present design, if there is none. */
export function SolverProblem(): ReactNode {
  const refusal = useStore((state) => refusalFor(state.design));
  const failure = useStore((state) => state.solverFailure);
  const aside = useStore(backgroundFailureOf);
  if (!refusal && !failure && !aside) return null;
  return (
    <div className="caution" role="alert">
      {refusal ? (
        <Fixes code="refused" message={`No full-wave result: ${refusal.reason}.`} />
      ) : (
        <>
          <span>
            {failure
              ? `The full-wave solver failed: ${failure}. The empirical curves still work.`
              : `The full-wave solver failed on ${aside}.`}
          </span>
          <button onClick={retrySolves}>Try again</button>
        </>
      )}
    </div>
  );
}

/** How far the solver has come with the present design, and then how well it did. */
export function SolverProgress(): ReactNode {
  const { point, sweep } = useFullWave();
  const progress = useStore((state) => state.sweepProgress);
  const isStopped = useStore((state) => state.solverFailure !== null || refusalFor(state.design) !== null);
  if (isStopped) return null;
  if (point?.stale !== false || sweep?.stale !== false)
    return <JobStatus label="Solving" progress={progress} />;
  const { warnings, powerBalance } = point.result;
  return warnings.length > 0 ? (
    <span className="doubtful">≈ Full-wave: {reasons(warnings)}.</span>
  ) : (
    <span className="hint">
      Solved · <Term id="powerBalance">power balance</Term> {(100 * powerBalance).toFixed(1)} %
    </span>
  );
}

/** A line of context, with the solver's progress beside it. */
export const SolverBar = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="status-bar">
    <p className="standing">{children}</p>
    <SolverProgress />
  </div>
);
