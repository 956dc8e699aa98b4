import type { ReactNode } from 'react';
import { Fixes } from './Fixes.tsx';
import type { Review } from './use-review.ts';

/** A list of problems. If they are those of the page's design, `hasFixes` adds the fixes for each, or its cause. */
export const Faults = ({ faults, stale, hasFixes }: Review & { hasFixes?: boolean }): ReactNode =>
  faults.length > 0 && (
    <ul className="review" aria-label="Review" aria-busy={stale}>
      {faults.map(({ code, message }) => (
        <li key={code} className="caution">
          {hasFixes ? <Fixes code={code} message={message} isPaused={stale} /> : <span>{message}</span>}
        </li>
      ))}
    </ul>
  );
