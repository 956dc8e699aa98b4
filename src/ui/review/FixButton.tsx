import type { ReactNode } from 'react';
import { applyFix, type PageFix } from '../../store/apply-fix.ts';

interface FixButtonProps {
  fix: PageFix;
  className?: string;
  /** Set this while the fix belongs to an earlier design. */
  isDisabled?: boolean;
}

/** A button that applies a fix already verified by the solver, with a note of any changes that its label omits. */
export const FixButton = ({ fix, className = 'compact', isDisabled }: FixButtonProps): ReactNode => (
  <div className="fix">
    <button className={className} disabled={isDisabled} onClick={() => applyFix(fix)}>
      {fix.label}
    </button>
    {fix.note && <small>{fix.note}</small>}
  </div>
);
