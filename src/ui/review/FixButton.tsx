import type { ReactNode } from 'react';
import { applyFix, type PageFix } from '../../store/apply-fix.ts';

interface FixButtonProps {
  fix: PageFix;
  className?: string;
  /** Set this while the fix belongs to an earlier design. */
  isDisabled?: boolean;
}

/** A fix that has already been solved and accepted, with a list of the values that it changes. */
export const FixButton = ({ fix, className = 'compact', isDisabled }: FixButtonProps): ReactNode => (
  <div className="fix">
    <button className={className} disabled={isDisabled} onClick={() => applyFix(fix)}>
      {fix.label}
    </button>
    {fix.note && <small>{fix.note}</small>}
  </div>
);
