import type { ReactNode } from 'react';
import { applyFix, type PageFix } from '../../store/apply-fix.ts';

/** A fix that has already been solved and accepted, with a list of the values that it changes. */
export const FixButton = ({
  fix,
  className = 'compact',
}: {
  fix: PageFix;
  className?: string;
}): ReactNode => (
  <div className="fix">
    <button className={className} onClick={() => applyFix(fix)}>
      {fix.label}
    </button>
    {fix.note && <small>{fix.note}</small>}
  </div>
);
