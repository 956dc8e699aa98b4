import { useState, type ReactNode } from 'react';
import type { Fault } from '../../core/review/fault.ts';
import { useStore } from '../../store/store.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useJobs } from '../solver/use-jobs.ts';
import { FixButton } from './FixButton.tsx';
import { useConstraints } from './use-design-checks.ts';

/** A fault of the page's design, with its likely cause, if known, and the fixes that the solver has verified. */
export function Fixes({ code, message, isPaused }: Fault & { isPaused?: boolean }): ReactNode {
  const design = useStore((state) => (state.dragging === null && !isPaused ? state.design : null));
  const constraints = useConstraints();
  const { results, ...status } = useJobs('adviceFor', design ? [[design, code, constraints]] : []);
  // The last fixes stay in place, disabled, through a drag. Removing them would resize the figures below.
  const [last, setLast] = useState(results[0]);
  if (design && last !== results[0]) setLast(results[0]);
  const advice = design ? results[0] : last;
  return (
    <>
      <span>{advice?.cause ? `${message} ${advice.cause}` : message}</span>
      {advice?.fixes.map((fix) => (
        <FixButton key={fix.label} fix={fix} isDisabled={!design} />
      ))}
      {!advice && (status.progress !== null || status.failure) && (
        <div className="fix">
          <JobStatus label="Looking for a fix" {...status} />
        </div>
      )}
    </>
  );
}
