import type { ReactNode } from 'react';
import type { Refusal } from '../../core/design/to-antenna.ts';
import type { PartsAdvice } from '../../core/search/advice.ts';
import { SearchFixButton } from './SearchFixButton.tsx';

interface PartsProblemProps {
  advice: PartsAdvice | null;
  refusal: Refusal | null;
}

/** Names the parts that leave a search without a result, with a button if other sizes have been proven to give one. */
export function PartsProblem({ advice, refusal }: PartsProblemProps): ReactNode {
  const refused = refusal && `No helix can be solved with these parts: ${refusal.reason}.`;
  const message = advice?.causes.join(' ') || refused;
  return (
    message && (
      <div className="caution" role="alert">
        <span>{message}</span>
        {advice?.fix && <SearchFixButton fix={advice.fix} />}
      </div>
    )
  );
}

export const SeekingFix = (): ReactNode => (
  <label className="progress">
    Looking for a fix <progress />
  </label>
);
